import * as v from 'valibot'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { createPlugin } from '../src'
import { jsonSchema, tool } from '../src/ai'
import { action, never, plugin, refusal, start, throwing } from './support'

const ASKER = { userId: 'asker' }
const OWNER = { userId: 'boss', role: 'owner' }

async function setUp({ tool: own, fields, options, ...rest } = {}) {
  const execute = vi.fn(async (input) => ({ sent: input }))
  const actions = [action({ tool: tool({ execute, ...own }), ...rest })]
  const mail = plugin('mail', { types: ['action'], actions, ...fields })
  const host = await start([mail], options)
  return { host, mail, execute, ask: (input = { to: 'a' }) => host.runAction('send', input, ASKER) }
}

describe('approval', () => {
  it('runs an auto action at once, as the AI SDK calls a tool', async () => {
    const { ask, execute } = await setUp()
    expect(await ask()).toStrictEqual({ status: 'done', result: { sent: { to: 'a' } } })
    expect(execute.mock.calls[0][1]).toEqual({
      toolCallId: expect.any(String),
      messages: [],
      abortSignal: expect.any(AbortSignal),
    })
  })

  it.each(['manual', 'admin-only', undefined])(
    'holds %s, and runs the stored input once',
    async (defaultApproval) => {
      const { host, ask, execute } = await setUp({ defaultApproval })
      const input = { to: ['a'] }
      const outcome = await ask(input)
      expect([outcome, execute.mock.calls]).toStrictEqual([
        { status: 'pending', id: expect.any(String) },
        [],
      ])
      input.to.push('b')
      const [listed] = await host.pending()
      expect(listed).toEqual({
        id: outcome.id,
        name: 'send',
        approval: defaultApproval ?? 'manual',
        input: { to: ['a'] },
        ...ASKER,
      })
      listed.input.to.push('c')

      expect(
        await Promise.allSettled([
          host.approve(outcome.id, OWNER),
          host.approve(outcome.id, OWNER),
        ]),
      ).toMatchObject([
        { value: { status: 'done', result: { sent: { to: ['a'] } } } },
        { reason: { code: 'NOT_FOUND' } },
      ])
      expect(execute).toHaveBeenCalledOnce()
    },
  )

  it.each([
    ['manual', { userId: 'b', role: 'member' }, { userId: 'asker', role: 'admin' }],
    ['manual', undefined, OWNER],
    ['admin-only', { userId: 'b', role: 'admin' }, OWNER],
    ['admin-only', { userId: 'asker', role: 'owner' }, OWNER],
    ['admin-only', { role: 'owner' }, OWNER],
  ])('%s refuses %j, and stays pending', async (defaultApproval, refused, allowed) => {
    const { host, ask, execute } = await setUp({ defaultApproval })
    const { id } = await ask()
    await expect(host.approve(id, refused)).rejects.toEqual(refusal('FORBIDDEN'))
    expect(execute).not.toHaveBeenCalled()
    expect((await host.approve(id, allowed)).status).toBe('done')
  })

  it('needs to know who asks for an admin-only action', async () => {
    const { host } = await setUp({ defaultApproval: 'admin-only' })
    await expect(host.runAction('send', {})).rejects.toEqual(refusal('INVALID_INPUT', 'userId'))
  })

  it('drops a denied action, and does not repeat a failed one', async () => {
    const { host, ask } = await setUp({
      defaultApproval: 'manual',
      tool: { execute: throwing('bounced') },
    })
    const [denied, failed] = [await ask(), await ask()]
    await host.deny(denied.id)
    await expect(host.approve(failed.id, OWNER)).rejects.toEqual(
      refusal('PLUGIN_FAILED', 'bounced'),
    )
    for (const { id } of [denied, failed]) {
      await expect(host.approve(id, OWNER)).rejects.toEqual(refusal('NOT_FOUND'))
      await expect(host.deny(id)).rejects.toEqual(refusal('NOT_FOUND'))
    }
  })

  it('holds 1,000 actions, for a day', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => vi.useRealTimers())
    const { host, ask } = await setUp({ defaultApproval: 'manual' })
    const [{ id }] = await Promise.all(Array.from({ length: 1000 }, () => ask()))
    await expect(ask()).rejects.toEqual(refusal('UNAVAILABLE', '1000 actions'))
    vi.setSystemTime(Date.now() + 86_400_000)
    await expect(host.approve(id, OWNER)).rejects.toEqual(refusal('NOT_FOUND'))
    expect((await ask()).status).toBe('pending')
  })

  it.each([
    ['pending', 'auto', { defaults: { approval: 'manual' } }],
    ['done', 'manual', { defaults: { approval: 'manual' }, 'mail:send': { approval: 'auto' } }],
  ])('is %s for %s under the config %j', async (status, defaultApproval, actions) => {
    const { ask } = await setUp({ defaultApproval, options: { actions } })
    expect((await ask()).status).toBe(status)
  })

  it.each([{ send: { approval: 'manual' } }, { 'mail:send': { aproval: 'manual' } }])(
    'warns that %j has no effect',
    async (actions) => {
      expect((await setUp({ options: { actions } })).host.logs[0][1]).toMatch('has no effect')
    },
  )

  it('holds a registered tool that has needsApproval', async () => {
    const risky = {
      name: 'risky',
      description: 'Risky',
      tool: { needsApproval: true, execute() {} },
    }
    const { host } = await setUp({ fields: { initialize: ({ tools }) => tools.register(risky) } })
    expect((await host.runAction('risky')).status).toBe('pending')
  })

  it('holds the input as the hooks left it, and does not rewrite it again', async () => {
    const hooks = { beforeToolCall: [{ handler: ({ args }) => ({ args: { to: `${args.to}!` } }) }] }
    const { host, ask } = await setUp({ defaultApproval: 'manual', fields: { hooks } })
    const { id } = await ask()
    expect((await host.pending())[0].input).toEqual({ to: 'a!' })
    expect((await host.approve(id, OWNER)).result).toEqual({ sent: { to: 'a!' } })
  })
})

describe('credentials', () => {
  it('names the missing ones, at the request and again at approval', async () => {
    const config = { user: 'u', port: 0, key: ' ' }
    const { host, ask, execute } = await setUp({
      defaultApproval: 'manual',
      requiredCredentials: ['user', 'port', 'key', 'MAIL_TOKEN'],
      fields: { config },
    })
    await expect(ask()).rejects.toEqual(refusal('MISSING_CREDENTIALS', 'needs key, MAIL_TOKEN,'))
    config.key = 'k'
    vi.stubEnv('MAIL_TOKEN', 't')
    const { id } = await ask()
    vi.unstubAllEnvs()
    await expect(host.approve(id, OWNER)).rejects.toEqual(
      refusal('MISSING_CREDENTIALS', 'MAIL_TOKEN'),
    )
    expect([execute.mock.calls, (await host.pending()).length]).toEqual([[], 1])
  })

  it('finds them in the config of a factory that does not attach it', async () => {
    const create = () =>
      plugin('a', { types: ['action'], actions: [action({ requiredCredentials: ['key'] })] })
    const host = await start([createPlugin({ configSchema: z.any(), create })({ key: 'k' })])
    expect((await host.runAction('send')).status).toBe('done')
  })
})

describe('tools', () => {
  const trimmed = z.object({ to: z.string().trim() })
  const validate = (value) => {
    const { success, data, error } = trimmed.safeParse(value)
    return { success, value: data, error }
  }

  it.each([
    ['Zod', { inputSchema: trimmed }],
    ['Valibot', { inputSchema: v.object({ to: v.pipe(v.string(), v.trim()) }) }],
    ['jsonSchema', { inputSchema: jsonSchema({}, { validate }) }],
    ['a lazy schema', { inputSchema: () => jsonSchema({}, { validate }) }],
    ['parse, as parameters', { parameters: { parse: (value) => trimmed.parse(value) } }],
  ])('checks the input with %s', async (_, own) => {
    const { ask } = await setUp({ tool: own })
    expect((await ask({ to: ' a ' })).result).toEqual({ sent: { to: 'a' } })
    await expect(ask({ to: 1 })).rejects.toEqual(
      refusal('INVALID_INPUT', '"send" is invalid: to: '),
    )
  })

  it('gives the last value of one that streams', async () => {
    async function* execute() {
      yield* ['working', 'sent']
    }
    expect((await (await setUp({ tool: { execute } })).ask()).result).toBe('sent')
  })

  it('aborts one that takes too long', async () => {
    const execute = vi.fn(never)
    const { ask } = await setUp({ tool: { execute }, options: { timeoutMs: 20 } })
    await expect(ask()).rejects.toEqual(refusal('TIMEOUT'))
    expect(execute.mock.calls[0][1].abortSignal.aborted).toBe(true)
  })

  it("runs the last registered under a name, but none in an action's place", async () => {
    function initialize({ tools }) {
      for (const [at, name] of ['count', 'count', 'send', 'explore'].entries()) {
        tools.register({ name, description: name, tool: { execute: () => at } })
      }
    }
    const { host, ask } = await setUp({ defaultApproval: 'manual', fields: { initialize } })
    expect([(await host.runAction('count')).result, (await ask()).status]).toEqual([1, 'pending'])
    await expect(host.runAction('explore')).rejects.toEqual(
      refusal('NOT_FOUND', 'There are: send, count'),
    )
  })
})
