import { resolve } from 'node:path'
import { HTTPException } from 'hono/http-exception'
import { describe, expect, it, vi } from 'vitest'
import { never, plugin, refusal, sandbox, start, throwing } from './support'

describe('sandboxes', () => {
  it.each([
    ['high', { low: 59, usual: undefined, high: 61 }],
    ['usual', { low: 59, usual: undefined, tied: 60 }],
    ['zero', { below: -1, zero: 0 }],
  ])('picks %s from %j', async (stdout, priorities) => {
    const host = await start(
      Object.entries(priorities).map(([id, priority]) => sandbox(id, { priority })),
    )
    expect(await host.explore('ls')).toStrictEqual({ stdout, stderr: '', exitCode: 0 })
  })

  it('falls through to one that starts, at the first command, and keeps it', async () => {
    const good = sandbox('good', { priority: 1 })
    const create = vi.spyOn(good.sandbox, 'create')
    const broken = [throwing('no nsjail'), () => ({}), never].map((create, at) =>
      sandbox(`b${at}`, { create }),
    )
    const host = await start([good, ...broken], { lifecycleTimeoutMs: 50 })
    expect(create).not.toHaveBeenCalled()
    await Promise.all([host.explore('a'), host.explore('b')])
    expect([create.mock.calls, good.mock.execCalls]).toEqual([[[resolve('semantic')]], ['a', 'b']])
  })

  it('says why there is none, and tries again', async () => {
    await expect((await start([])).explore('ls')).rejects.toEqual(
      refusal('NO_SANDBOX', 'no sandbox plugin'),
    )
    const box = sandbox('box')
    vi.spyOn(box.sandbox, 'create').mockRejectedValueOnce(new Error('no quota'))
    const host = await start([box])
    await expect(host.explore('ls')).rejects.toEqual(refusal('NO_SANDBOX', 'no quota'))
    expect((await host.explore('ls')).stdout).toBe('box')
  })

  it('does not run a failed command in a second one', async () => {
    const [first, second] = [sandbox('first'), sandbox('second')]
    first.mock.mockExecError(new Error('crashed'))
    const host = await start([first, second])
    await expect(host.explore('ls')).rejects.toEqual(refusal('PLUGIN_FAILED', 'crashed'))
    await expect(host.explore(' ')).rejects.toEqual(refusal('INVALID_INPUT'))
    expect(second.mock.execCalls).toEqual([])
  })
})

describe('routes', () => {
  const call = async (host, path, init) => {
    const response = await host.fetch(new Request(`http://a/api/plugins/${path}`, init))
    return [response.status, await response.text()]
  }
  const failed = (status, code) => [status, `{"ok":false,"error":{"code":"${code}"}}`]

  it("keeps each plugin's routes and middleware under its id", async () => {
    const echo = (app) =>
      app.post('/:name', async (c) => c.text(`${c.req.path} ${await c.req.text()}`))
    const host = await start([
      plugin('a', { routes: (app) => app.use('*', (c) => c.text('locked', 401)) }),
      plugin('ab', { routes: echo }),
      plugin('@scope/b', { routes: echo }),
      plugin('stdio'),
    ])
    const post = { method: 'POST', body: 'hi' }
    expect(await call(host, 'a/x', post)).toEqual([401, 'locked'])
    expect(await call(host, 'ab/x', post)).toEqual([200, '/api/plugins/ab/x hi'])
    expect(await call(host, '@scope/b/x', post)).toEqual([200, '/api/plugins/@scope/b/x hi'])
    expect(await call(host, 'stdio/x', post)).toEqual(failed(404, 'NOT_FOUND'))
  })

  it("logs a failure, and gives the client none of the exception's text", async () => {
    const routes = (app) =>
      app
        .get('/error', throwing('secret'))
        .get('/text', () => Promise.reject('secret'))
        .get('/slow', never)
        .get('/object', () => ({ a: 1 }))
        .get('/http', () => Promise.reject(new HTTPException(403, { message: 'no' })))
    const host = await start(
      [plugin('a', { routes }), plugin('b', { routes: throwing('bad route') })],
      { timeoutMs: 100 },
    )
    expect(
      await Promise.all(['error', 'text', 'slow', 'http'].map((path) => call(host, `a/${path}`))),
    ).toEqual([
      failed(500, 'PLUGIN_FAILED'),
      failed(500, 'PLUGIN_FAILED'),
      failed(504, 'TIMEOUT'),
      [403, 'no'],
    ])
    expect(host.logs).toHaveLength(4)
    expect(await call(host, 'a/object')).toEqual(failed(500, 'PLUGIN_FAILED'))
    expect((await host.health()).b.message).toMatch('bad route')
  })
})
