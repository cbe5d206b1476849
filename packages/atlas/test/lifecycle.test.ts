import { setTimeout as sleep } from 'node:timers/promises'
import pino from 'pino'
import { describe, expect, it, vi } from 'vitest'
import { createHost, defineConfig, listPlugins } from '../src/host'
import { action, datasource, never, plugin, refusal, sandbox, start, throwing } from './support'

/** Plugins that record their lifecycle, through `this`. */
function recorded(steps = {}) {
  const calls = []
  const step = (name) =>
    async function () {
      await sleep(this.id === 'a' ? 5 : 0)
      calls.push(`${name} ${this.id}`)
      return steps[`${name} ${this.id}`]?.()
    }
  const plugins = ['a', 'b', 'c'].map((id) =>
    plugin(id, { initialize: step('up'), teardown: step('down') }),
  )
  return { calls, plugins }
}

describe('start-up and shutdown', () => {
  it('goes in order, then once in reverse, past a throw and a hang', async () => {
    const { calls, plugins } = recorded({ 'down c': throwing('stuck'), 'down b': never })
    const host = await start(plugins, { lifecycleTimeoutMs: 200 })
    await Promise.all([host.close(), host.close()])
    expect(calls).toEqual(['up a', 'up b', 'up c', 'down c', 'down b', 'down a'])
    expect(host.logs.map(([, message]) => message)).toEqual([
      'teardown of "c" failed: stuck',
      'teardown of "b" timed out after 200 ms',
    ])
  })

  it.each([
    ['failed: no key', throwing('no key')],
    ['timed out', never],
  ])('is blocked by an initialize that %s, and tears down what had started', async (text, step) => {
    const { calls, plugins } = recorded({ 'up b': step })
    await expect(start(plugins, { lifecycleTimeoutMs: 200 })).rejects.toEqual(
      refusal('INITIALIZE_FAILED', `initialize of "b" ${text}`),
    )
    expect(calls).toEqual(['up a', 'up b', 'down b', 'down a'])
  })

  it('can carry on, with every part of the failed plugin left out', async () => {
    const teardown = vi.fn()
    const failed = datasource({
      types: ['datasource', 'context', 'interaction', 'action', 'sandbox'],
      initialize: throwing('no key'),
      healthCheck: () => ({ healthy: true }),
      teardown,
      dialect: 'hint',
      contextProvider: { load: () => 'text' },
      routes: (app) => app.get('/', (c) => c.text('')),
      actions: [action()],
      sandbox: sandbox('x').sandbox,
      hooks: { beforeQuery: [{ handler: throwing('guard') }] },
    })
    const host = await start([failed, datasource({ id: 'ok' })], { onInitializeError: 'continue' })
    await expect(host.query('db', 'SELECT 1')).rejects.toEqual(refusal('UNAVAILABLE', 'no key'))
    await expect(host.runAction('send')).rejects.toEqual(refusal('UNAVAILABLE', 'no key'))
    await expect(host.explore('ls')).rejects.toEqual(refusal('NO_SANDBOX'))
    expect((await host.fetch(new Request('http://a/api/plugins/db'))).status).toBe(404)
    expect([await host.context(), (await host.query('ok', 'SELECT 1')).rows]).toEqual([
      '',
      [{ n: 1 }],
    ])
    expect(await host.health()).toMatchObject({
      db: { status: 'unhealthy' },
      ok: { healthy: true },
    })
    await host.close()
    expect(teardown).toHaveBeenCalledOnce()
  })

  it('lets running calls end, refuses new ones, and closes what it opened', async () => {
    const calls = []
    const source = datasource({
      teardown: () => calls.push(`teardown, closed: ${source.mock.closed}`),
    })
    const box = sandbox('box')
    const slow = action({ tool: { execute: () => sleep(30).then(() => calls.push('sent')) } })
    const host = await start([source, box, plugin('a', { types: ['action'], actions: [slow] })])
    await host.explore('ls')
    const running = host.runAction('send')
    const closing = host.close()
    await expect(host.query('db', 'SELECT 1')).rejects.toEqual(refusal('CLOSED'))
    expect((await host.fetch(new Request('http://a/'))).status).toBe(503)
    await Promise.all([running, closing])
    expect([calls, source.mock.closed, box.mock.closed]).toEqual([
      ['sent', 'teardown, closed: false'],
      true,
      true,
    ])
  })

  it('gives the full context', async () => {
    const lines = []
    const source = datasource()
    const logger = pino(
      { base: null, timestamp: false },
      { write: (line) => lines.push(JSON.parse(line)) },
    )
    const own = plugin('a', { initialize: vi.fn() })
    await start([source, own], defineConfig({ logger, region: 'eu' }))
    const [ctx] = own.initialize.mock.lastCall
    ctx.logger.info('up')
    ctx.logger.warn({ n: 1 }, 'slow')
    ctx.logger.error(new Error('bad'), 'down')
    expect(lines).toMatchObject([
      { level: 30, pluginId: 'a', msg: 'up' },
      { level: 40, pluginId: 'a', msg: 'slow', n: 1 },
      { level: 50, pluginId: 'a', err: { message: 'bad' } },
    ])
    expect([ctx.db, ctx.config.region, ctx.connections.list()]).toEqual([null, 'eu', ['db']])
    expect(ctx.connections.get('db')).toBe(source.mock)
    expect(() => ctx.connections.get('x')).toThrow('There are: db')
    expect(() => ctx.tools.register({ name: ' ', description: 'a', tool: {} })).toThrow('blank')
  })

  const acting = (id, fields) => plugin(id, { types: ['action'], actions: [action(fields)] })
  it.each([
    ['listed twice', [plugin('a'), plugin('a')]],
    ['hooks.beforeQuerry is none of', [plugin('a', { hooks: { beforeQuerry: [] } })]],
    ['hooks.beforeQuery must be a list', [plugin('a', { hooks: { beforeQuery: [() => {}] } })]],
    ['contextProvider.load', [plugin('a', { types: ['context'], contextProvider: {} })]],
    ['actions.0.defaultApproval', [acting('a', { defaultApproval: 'admin' })]],
    ['already one of "a"', [acting('a'), acting('b')]],
    ['plain path', [plugin(':any', { routes() {} })]],
  ])('refuses plugins with "%s"', async (text, plugins) => {
    await expect(createHost({ plugins })).rejects.toEqual(refusal('INVALID_PLUGIN', text))
  })

  it.each([
    ['takes { plugins }', [plugin('a')]],
    ['plugins must', { plugins: plugin('a') }],
    ['db must', { db: 'postgres://user:secret@host' }],
    ['onInitializeError', { onInitializeError: 'skip' }],
    ['actions.defaults', { actions: { defaults: { approval: 'never' } } }],
    ['hookTimeoutMs', { hookTimeoutMs: Infinity }],
    ['rowLimit', { rowLimit: '1; DROP TABLE a' }],
  ])('refuses options with "%s"', async (text, options) => {
    await expect(createHost(options)).rejects.toEqual(refusal('INVALID_CONFIG', text))
  })
})

describe('health', () => {
  it('reports each outcome of a probe', async () => {
    const checks = {
      none: undefined,
      good: () => ({ healthy: true, latencyMs: 3 }),
      bad: () => ({ healthy: false, message: 'slow' }),
      throws: throwing('down'),
      hangs: never,
      silent() {},
    }
    const plugins = Object.entries(checks).map(([id, healthCheck]) => plugin(id, { healthCheck }))
    const unhealthy = (text) => ({
      healthy: false,
      status: 'unhealthy',
      message: expect.stringContaining(text),
    })
    expect(await (await start(plugins, { lifecycleTimeoutMs: 50 })).health()).toEqual({
      none: { healthy: true, status: 'healthy' },
      good: { healthy: true, status: 'healthy', latencyMs: 3 },
      bad: unhealthy('slow'),
      throws: unhealthy('down'),
      hangs: unhealthy('timed out'),
      silent: unhealthy('must give'),
    })
  })

  it('probes by itself until it closes, and logs each change once', async () => {
    let probes = 0
    const healthCheck = () => ({ healthy: ++probes > 2 })
    const host = await start([plugin('a', { healthCheck })], { healthIntervalMs: 5 })
    await vi.waitFor(() => expect(probes).toBeGreaterThan(4))
    await host.close()
    const last = probes
    await sleep(30)
    expect([probes, host.logs.map(([level]) => level)]).toEqual([last, ['warn', 'info']])
  })

  it('lists plugins without starting them', async () => {
    const fields = { name: 'A', initialize: throwing('no'), healthCheck: throwing('down') }
    expect(await listPlugins({ plugins: [plugin('a', fields), plugin('b')] })).toEqual([
      {
        ...plugin('a'),
        name: 'A',
        health: { healthy: false, message: expect.stringMatching('down') },
      },
      plugin('b'),
    ])
  })
})

describe('context', () => {
  const provider = (id, contextProvider) => plugin(id, { types: ['context'], contextProvider })

  it('joins the texts that are not blank, then the dialect hints, and loads once', async () => {
    const load = vi.fn(async () => 'One')
    const host = await start([
      datasource({ dialect: 'Use ILIKE.' }),
      provider('a', { load }),
      provider('b', { load: () => ' ' }),
      provider('c', { load: () => 'Two' }),
    ])
    await host.context()
    expect(await host.context()).toBe('One\n\nTwo\n\nSQL dialect of db: Use ILIKE.')
    expect(load).toHaveBeenCalledOnce()
  })

  it('refreshes, and keeps the last text while a provider fails', async () => {
    const counter = {
      n: 1,
      refresh() {
        this.n++
      },
      async load() {
        if (this.n === 3) throw new Error('gone')
        return `v${this.n}`
      },
    }
    const host = await start([provider('a', counter)])
    const refresh = async () => [
      await host.context({ refresh: true }),
      (await host.health()).a.healthy,
    ]
    expect([await refresh(), await refresh(), await refresh()]).toEqual([
      ['v2', true],
      ['v2', false],
      ['v4', true],
    ])
  })
})
