import { getEventListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import { createHost, memoryStorage } from '../src/host'
import { collect, folderWith, never, plugin, refusal, start, WHERE, yielding } from './support'

describe('a run', () => {
  it('has brackets, and stores each event with an id before its handlers run', async () => {
    const same = { type: 'a' }
    const host = await start((builder, { storage }) =>
      builder.on('go', async function* (event, { state }) {
        yield* [
          same,
          same,
          { type: 'b', data: (await storage.getEvents(state)).at(-1).id === event.id },
        ]
      }),
    )
    const events = await collect(host.publish({ type: 'go', id: 'mine' }, WHERE))
    const [id, data] = [expect.any(String), { ...WHERE, runId: events[0].data.runId }]
    expect(events).toStrictEqual([
      { id, type: 'agent:run:start', data },
      { id: 'mine', type: 'go' },
      { id, type: 'a' },
      { id, type: 'a' },
      { id, type: 'b', data: true },
      { id, type: 'agent:run:end', data },
    ])
    expect(new Set(events.map((event) => event.id)).size).toBe(6)
    expect(await host.storage.getEvents(WHERE)).toEqual(events)
  })

  it('calls every factory anew, with its context', async () => {
    const [one, two] = [1, 2].map((n) => ({ description: `${n}`, inputSchema: {} }))
    const wire = vi.fn((_, { config }) => config.n++)
    const host = await start(
      [
        { plugin: plugin(wire, { toolDefinitions: { a: one, b: one } }), config: { n: 1 } },
        plugin(() => {}, { id: undefined, name: 'Second', toolDefinitions: { b: two } }),
      ],
      { publicBaseUrl: 'https://bot.example' },
    )
    await Promise.all([host.run(), host.run()])
    expect(wire.mock.results.map(({ value }) => value)).toEqual([1, 1])
    expect(wire.mock.lastCall[1]).toEqual({
      agentId: 'bot',
      agentDetails: expect.objectContaining({
        name: 'bot',
        plugins: ['p', 'Second'],
        pluginRefs: [{ id: 'p', config: { n: 1 } }, { id: 'Second' }],
      }),
      config: { n: 2 },
      storage: host.storage,
      tools: { a: one, b: two },
      publicBaseUrl: 'https://bot.example',
      abortSignal: expect.any(AbortSignal),
    })
  })

  it("shares a snapshot of the state between one run's handlers", async () => {
    const host = await start((builder, { storage }) =>
      builder
        .on('go', async function* (_, { state }) {
          state.count = (state.count ?? 0) + 1
          await storage.patchThreadState({ ...WHERE, state: { seen: state.runId } })
          yield { type: 'a' }
        })
        .on('a', (_, { state, runId }) => [
          { type: 'b', data: { ...state, isSame: runId === state.runId } },
        ]),
    )
    await host.storage.createChannel({ channelId: 'c', spec: 'Spec' })
    const [first, second] = [(await host.run()).at(-1).data, (await host.run()).at(-1).data]
    expect(first).toMatchObject({
      ...WHERE,
      isSame: true,
      channelDetails: { spec: 'Spec' },
      triggerEvent: { type: 'go' },
    })
    expect([first.threadDetails.state, second.threadDetails.state, second.count]).toEqual([
      {},
      { seen: first.runId },
      1,
    ])
  })

  it('rejects when one event is lost, though later ones could be stored', async () => {
    const big = () => [{ type: 'big', data: 'x'.repeat(9000) }]
    const host = await start((builder) => builder.on('go', big), {
      storage: memoryStorage({ maxCharacters: 6000 }),
    })
    await expect(host.run()).rejects.toEqual(refusal('STORAGE_FULL'))
    expect((await host.storage.getEvents(WHERE)).at(-1).data.aborted).toBe(true)
  })

  it('rejects when the storage fails', async () => {
    const host = await start((builder) => builder.on('go', yielding(...Array(99).fill('a'))), {
      storage: memoryStorage({ maxCharacters: 2000 }),
    })
    await expect(host.run()).rejects.toEqual(refusal('STORAGE_FULL'))
  })

  it.each([
    ['INVALID_EVENT', 'publish takes an event', 'go', WHERE],
    ['INVALID_ARGUMENT', 'channelId', { type: 'go' }, undefined],
    ['INVALID_ARGUMENT', 'threadId', { type: 'go' }, { ...WHERE, threadId: ' ' }],
    ['AGENT_NOT_FOUND', '"other"', { type: 'go' }, { ...WHERE, agentId: 'other' }],
    ['AGENT_NOT_FOUND', 'agentId: bot', { type: 'go' }, { ...WHERE, agentId: 'system' }],
  ])('is refused with %s: %s', async (code, text, event, where) => {
    await expect((await start([])).publish(event, where).next()).rejects.toEqual(
      refusal(code, text),
    )
  })

  it('goes to the only agent by default, or to one that was created in the storage', async () => {
    const host = await start((builder, { agentId, config }) =>
      builder.on('go', yielding(`${agentId}:${config.n}`)),
    )
    await host.storage.createAgent({
      agentId: 'new',
      name: 'New',
      instructions: '',
      plugins: [{ id: 'p', config: { n: 2 } }],
    })
    expect(await host.types(undefined, { agentId: undefined })).toBe('go bot:undefined')
    expect(await host.types(undefined, { agentId: 'new' })).toBe('go new:2')
  })
})

describe('an abort', () => {
  /** A run that yields `a`, whose handler is this one. */
  async function setUp(handler, options) {
    const seen = { closed: false }
    const wire = (builder, { abortSignal }) => {
      seen.signal = abortSignal
      builder.on('a', handler).on('a', yielding('skipped'))
      builder.on('go', async function* () {
        try {
          yield { type: 'a' }
        } finally {
          seen.closed = await sleep(5, true)
        }
      })
    }
    const host = await start(wire, options)
    const last = async () => (await host.storage.getEvents(WHERE)).at(-1)
    return { host, seen, last }
  }
  async function* stuck() {
    yield await never()
  }
  function* endless() {
    for (;;) yield { type: 'b' }
  }
  const ENDED = { type: 'agent:run:end', data: { aborted: true } }

  it.each([stuck, endless])(
    'stops a handler that is $name, and closes the others',
    async (handler) => {
      const { host, seen, last } = await setUp(handler)
      const signal = AbortSignal.timeout(50)
      expect(await host.types(undefined, { signal })).toMatch(/^go a( b)*$/)
      expect([seen.closed, seen.signal.reason, await last(), host.logs]).toMatchObject([
        true,
        signal.reason,
        ENDED,
        [],
      ])
      expect(getEventListeners(signal, 'abort')).toEqual([])
    },
  )

  it('from before the start runs nothing', async () => {
    const { host, seen } = await setUp(stuck)
    expect([await host.run(undefined, { signal: AbortSignal.abort() }), seen.signal]).toEqual([
      [],
      undefined,
    ])
    expect((await host.storage.getEvents(WHERE)).map(({ type }) => type)).toEqual([
      'agent:run:start',
      'agent:run:end',
    ])
  })

  it('follows when the reader leaves', async () => {
    const { host, seen, last } = await setUp(stuck)
    for await (const { type } of host.publish({ type: 'go' }, WHERE)) if (type === 'a') break
    expect([seen.closed, seen.signal.aborted, await last()]).toMatchObject([true, true, ENDED])
  })

  it('follows from close, though nobody reads the run', async () => {
    const { host, seen, last } = await setUp(stuck)
    const events = host.publish({ type: 'go' }, WHERE)
    for (const _ of ['start', 'go', 'a']) await events.next()
    await host.close()
    const end = await last()
    expect([seen.closed, end]).toMatchObject([true, ENDED])
    expect(await collect(events)).toEqual([end])
    await expect(host.run()).rejects.toEqual(refusal('CLOSED'))
  })

  it('from within an interceptor that then fails leaves no unhandled rejection', async () => {
    const controller = new AbortController()
    const host = await start((builder) =>
      builder.intercept('go', async () => {
        controller.abort()
        throw new Error('late')
      }),
    )
    expect([await host.run(undefined, { signal: controller.signal }), host.logs]).toEqual([[], []])
  })

  it('is waited for by many nested runs with no warning from Node', async () => {
    const warn = vi.spyOn(process, 'emitWarning')
    const host = await start((builder) =>
      builder.on('go', async function* ({ data: depth = 0 }, { runtime }) {
        if (depth < 30) await collect(runtime.run({ type: 'go', data: depth + 1 }))
        yield { type: 'done' }
      }),
    )
    expect([await host.types(), warn.mock.calls]).toEqual(['go done', []])
    warn.mockRestore()
  })

  it('does not follow from a run that ends by itself', async () => {
    const { host, seen } = await setUp(yielding())
    await host.run()
    await host.close()
    expect(seen.signal.aborted).toBe(false)
  })

  it('by a time-out is an error that names the handler', async () => {
    const { host, seen } = await setUp(stuck, { timeoutMs: 50 })
    expect((await host.run()).at(-1).data).toEqual(
      refusal('TIMEOUT', 'The handler for "a" in "p" was silent'),
    )
    expect([seen.closed, seen.signal.aborted]).toEqual([true, true])
  })
})

describe('createHost', () => {
  const agent = (...plugins) => ({ id: 'bot', plugins })

  it.each([
    ['agents: ', {}],
    ['agents: has an id twice', { agents: [agent(), agent()] }],
    ['agents[0].id: ', { agents: [{ id: 'a b', plugins: [] }] }],
    ['plugins[0]: must be { plugin', { agents: [agent(plugin(() => {}))] }],
    ['plugins[0].plugin: must be a plugin', { agents: [agent({ plugin: {} })] }],
    ['maxDepth: ', { agents: [], maxDepth: 0 }],
    ['maxEvents: ', { agents: [], maxEvents: 1.5 }],
    ['configDefaults: ', { agents: [], configDefaults: 'false' }],
    ['storage: ', { agents: [], storage: {} }],
  ])('refuses %s', async (text, options) => {
    await expect(createHost(options)).rejects.toEqual(refusal('INVALID_ARGUMENT', text))
  })

  it("loads plugins from a folder as OpenBot does, under their packages' names", async () => {
    const replying = (type) =>
      `{ id: 'own', factory: () => (builder) => builder.on('go', () => [{ type: '${type}' }]) }`
    const folder = folderWith({
      'package.json': '{ "type": "module" }',
      'plugins/@scope/a/dist/index.js': `export const plugin = ${replying('named')}; export default ${replying('wrong')}`,
      'plugins/b/dist/index.js': `export default ${replying('default')}`,
      'plugins/empty/dist/index.js': 'export {}',
      'outside/dist/index.js': `export default ${replying('wrong')}`,
    })
    const load = (...ids) =>
      start([], { agents: [agent(...ids.map((id) => ({ id })))], pluginsDir: `${folder}/plugins` })
    const host = await load('@scope/a', 'b')
    expect([await host.types(), (await host.storage.getAgentDetails(WHERE)).plugins]).toEqual([
      'go named default',
      ['@scope/a', 'b'],
    ])
    for (const [id, text] of [
      ['c', 'there is no'],
      ['../outside', 'is unknown'],
      ['empty', 'factory'],
    ]) {
      await expect(load(id)).rejects.toEqual(refusal('INVALID_PLUGIN', text))
    }
  })

  it('keeps what a definition leaves out, across restarts', async () => {
    const storage = memoryStorage()
    await (await start([], { storage })).storage.updateAgent({
      agentId: 'bot',
      instructions: 'Learned',
      name: 'Old',
    })
    await start([], { storage, agents: [{ ...agent(), name: 'New' }] })
    expect(await storage.getAgentDetails(WHERE)).toMatchObject({
      name: 'New',
      instructions: 'Learned',
    })
  })
})
