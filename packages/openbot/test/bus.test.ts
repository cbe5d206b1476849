import { describe, expect, it } from 'vitest'
import { uiWidget } from '../src'
import { collect, plugin, refusal, start, throwing, WHERE, yielding } from './support'

describe('order', () => {
  it('intercepts, emits, runs * handlers and then exact ones, depth first', async () => {
    const steps = []
    const step = (name) => (event) => void steps.push(`${name}(${event.type})`)
    const host = await start([
      (builder) =>
        builder
          .on('go', async function* () {
            yield { type: 'inner' }
            steps.push('resumed')
          })
          .intercept('go', step('typed'))
          .on('inner', step('exact')),
      (builder) =>
        builder
          .on('go', step('later'))
          .use((same) => same.on('*', step('any')).intercept(step('global'))),
    ])
    for await (const event of host.publish({ type: 'go' }, WHERE)) step('emit')(event)
    expect(steps.join(' ')).toBe(
      'emit(agent:run:start) global(go) typed(go) emit(go) any(go) ' +
        'global(inner) emit(inner) any(inner) exact(inner) resumed later(go) emit(agent:run:end)',
    )
  })

  it('matches types exactly, and takes a synchronous generator', async () => {
    const host = await start((builder) =>
      builder.on('g*', yielding('wrong')).on('go', function* () {
        yield* [{ type: 'constructor' }, { type: '*' }]
      }),
    )
    expect(await host.types()).toBe('go constructor *')
  })

  it("replaces an event from an interceptor, and then runs the old type's and not the new one's", async () => {
    const seen = []
    const host = await start((builder) =>
      builder
        .intercept('go', throwing(new Error('skipped')))
        .intercept('a', () => ({ data: 'has no type' }))
        .intercept('a', async () => ({ type: 'b' }))
        .intercept('a', ({ type }) => seen.push(type))
        .intercept('b', throwing(new Error('skipped')))
        .intercept(({ type }) => (type === 'go' ? { type: 'a' } : null))
        .on('a', yielding('wrong'))
        .on('b', yielding('right')),
    )
    expect([await host.types(), seen]).toEqual(['b right', ['b']])
  })

  it('gives a nested run to its caller alone', async () => {
    const host = await start((builder) =>
      builder.on('a', yielding('b')).on('go', async function* (_, { runtime }) {
        yield {
          type: (await collect(runtime.run({ type: 'a' }))).map(({ type }) => type).join('+'),
        }
      }),
    )
    expect(await host.types()).toBe('go a+b')
  })
})

describe('a throw', () => {
  it('unwinds through finally and not catch, then becomes one error event', async () => {
    const steps = []
    const nested = (name, type) =>
      async function* () {
        try {
          yield { type }
          steps.push('resumed')
        } catch {
          steps.push('caught')
        } finally {
          steps.push(await Promise.resolve(name))
        }
      }
    const host = await start((builder) =>
      builder
        .on('go', nested('outer', 'a'))
        .on('go', yielding('skipped'))
        .on('a', nested('inner', 'b'))
        .on('b', throwing(new Error('broken')))
        .intercept('error', () => void steps.push('error'))
        .on('error', yielding('sorry')),
    )
    const events = await host.run({ type: 'go', meta: { threadId: 't' } })
    expect(steps).toEqual(['inner', 'outer', 'error'])
    expect(events.slice(3)).toStrictEqual([
      {
        id: expect.any(String),
        type: 'error',
        data: { message: 'broken', stack: expect.stringMatching('bus.test') },
      },
      { id: expect.any(String), type: 'sorry' },
    ])
  })

  it.each([
    ['text', 'text'],
    [undefined, 'undefined'],
    [Object.create(null), 'Something was thrown'],
  ])('of %j from an interceptor is an error too', async (thrown, message) => {
    const host = await start((builder) => builder.intercept('go', throwing(thrown)))
    expect(await host.run()).toMatchObject([{ type: 'error', data: { message } }])
  })

  it('of an event, which is no Error, is dispatched as it is', async () => {
    const thrown = { type: 'quota', data: { left: 0 } }
    const host = await start((builder) =>
      builder.on('go', throwing(thrown)).on('quota', yielding('heard')),
    )
    expect(await host.run()).toMatchObject([{ type: 'go' }, thrown, { type: 'heard' }])
  })

  it.each([
    [undefined, { type: 'run-suspended', data: {} }],
    [{ type: 'waiting' }, { type: 'waiting' }],
  ])('by suspend(%j) ends the run', async (given, last) => {
    const host = await start((builder) =>
      builder.on('go', (_, { suspend }) => suspend(given)).on('go', yielding('skipped')),
    )
    expect([await host.run(), host.logs]).toMatchObject([[{ type: 'go' }, last], []])
  })

  it('while the error is handled is logged, and the run ends', async () => {
    const host = await start((builder) =>
      builder.on('*', ({ type }) => throwing(new Error(`in ${type}`))()),
    )
    expect(await host.types()).toBe('go error')
    expect(host.logs.map(({ err }) => err.message)).toEqual(['in go', 'in error'])
  })

  it('in a finally does not hide the first', async () => {
    const host = await start((builder) =>
      builder.on('a', throwing(new Error('first'))).on('go', async function* () {
        try {
          yield { type: 'a' }
        } finally {
          await Promise.reject(new Error('second'))
        }
      }),
    )
    expect((await host.run()).at(-1).data.message).toBe('first')
    expect(host.logs.map(({ err }) => err.message)).toEqual(['second', 'first'])
  })

  it.each([
    ['no key', throwing(new Error('no key'))],
    ['must give a function of the builder:', () => {}],
    ['and not be async', async () => throwing(new Error('late'))()],
    ['nothing waits for it', () => async () => {}],
    ['builder.on takes', () => (builder) => builder.on('go')],
  ])('in a factory is logged as "%s", with no error event', async (text, factory) => {
    const host = await start([
      (builder) => builder.on('*', yielding()),
      plugin(null, { id: 'bad', factory }),
    ])
    expect(await host.run()).toEqual([])
    expect(host.logs).toMatchObject([
      { message: 'The factory of "bad" failed', err: { message: expect.stringContaining(text) } },
    ])
  })
})

describe('the limit on events', () => {
  function* endless() {
    for (;;) yield { type: 'a' }
  }

  it('admits exactly maxEvents, in each run', async () => {
    const wire = (builder) => builder.on('go', yielding('a', 'b')).on('error', yielding('sorry'))
    const host = await start(wire, { maxEvents: 3 })
    expect([await host.types(), await host.types()]).toEqual(['go a b', 'go a b'])
    expect(await (await start(wire, { maxEvents: 2 })).types()).toBe('go a error sorry')
  })

  it('is 100,000 by default, and its error names the events and the option', async () => {
    const events = await (await start((builder) => builder.on('go', endless))).run()
    expect(events).toHaveLength(100_001)
    expect(events.at(-1).data).toEqual(
      refusal('EVENT_LOOP', '100000 events, ending in: go → a. If that is meant, raise maxEvents'),
    )
  }, 120_000)

  it('counts the events of a nested run', async () => {
    const wire = (builder) =>
      builder.on('inner', endless).on('go', async function* (_, { runtime }) {
        yield* await collect(runtime.run({ type: 'inner' }))
      })
    expect((await (await start(wire, { maxEvents: 9 })).run()).at(-1).data).toEqual(
      refusal('EVENT_LOOP', 'more than 9 events, ending in: go → inner → a'),
    )
  })

  it('leaves 100 more for the error event and its handlers', async () => {
    const host = await start((builder) => builder.on('go', endless).on('error', endless), {
      maxEvents: 5,
    })
    expect(await host.run()).toHaveLength(105)
    expect(host.logs.at(-1).message).toBe('Handling "error" failed too')
  })
})

describe('a mistake', () => {
  const errorOf = async (wire, options) => (await (await start(wire, options)).run()).at(-1).data

  it.each([
    ['INVALID_HANDLER', 'The handler for "go" in "p" is a plain async function', async () => {}],
    ['INVALID_HANDLER', 'plain async function', () => Promise.reject(new Error('late'))],
    ['INVALID_HANDLER', 'returned a value', () => ({ type: 'a' })],
    ['INVALID_HANDLER', 'returned a value', () => 'text'],
    ['INVALID_EVENT', 'must yield an event', () => ['a']],
    ['INVALID_EVENT', 'must yield an event', () => [null]],
    ['INVALID_ARGUMENT', 'no cycle or bigint', () => [{ type: 'a', data: 1n }]],
  ])('is %s: %s', async (code, text, handler) => {
    expect(await errorOf((builder) => builder.on('go', handler))).toEqual(refusal(code, text))
  })

  it.each([
    [
      '500, in the cycle: ping → pong → ping',
      (builder) =>
        builder
          .on('go', yielding('ping'))
          .on('ping', yielding('note', 'pong'))
          .on('pong', yielding('ping')),
    ],
    ['in the cycle: go → go', (builder) => builder.on('go', yielding('go'))],
    [
      'in the cycle: go → go',
      (builder) =>
        builder.on('go', (event, { runtime }) => ({
          [Symbol.asyncIterator]: async function* () {
            await collect(runtime.run(event))
            yield event
          },
        })),
    ],
  ])('of a loop shows %s', async (text, wire) => {
    expect(await errorOf(wire)).toEqual(refusal('EVENT_LOOP', text))
  })

  it('counts depth, and not the number of events', async () => {
    const wire = (builder) =>
      builder.on('go', yielding(...Array(600).fill('a'))).on('a', yielding('b'))
    expect(await (await start(wire, { maxDepth: 3 })).run()).toHaveLength(1201)
    expect(await errorOf(wire, { maxDepth: 2 })).toEqual(
      refusal('EVENT_LOOP', 'ending in: go → a → b'),
    )
  })

  const showing = (widget) => (builder) =>
    builder.on('go', () => [uiWidget({ agentId: 'bot', widget })])
  const named = { id: 'a', label: 'A' }
  const image = { type: 'image', url: 'https://example.com/a.png' }

  it.each([
    ['kind: ', { kind: 'table' }],
    ['expected object', undefined],
    [
      'A choice widget is malformed: actions: a choice needs at least one',
      { kind: 'choice', actions: [] },
    ],
    ['actions: ', { kind: 'choice' }],
    ['fields[0].type: ', { kind: 'form', fields: [{ ...named, type: 'colour' }] }],
    [
      'fields[0].options[0]: ',
      { kind: 'form', fields: [{ ...named, type: 'select', options: ['a'] }] },
    ],
    ['items: has an id twice', { kind: 'list', items: [named, named] }],
    [
      'items[0].actions[0].label: ',
      { kind: 'list', items: [{ ...named, actions: [{ id: 'b' }] }] },
    ],
    ['items[0].url: ', { kind: 'media', items: [{ type: 'image' }] }],
    ['size: ', { kind: 'message', size: 'huge' }],
  ])('in a widget is named, and it is not shown: %s', async (text, widget) => {
    const events = await (await start(showing(widget))).run()
    expect(events).toMatchObject([
      { type: 'go' },
      { type: 'error', data: refusal('INVALID_EVENT', text) },
    ])
  })

  it.each([
    { kind: 'message', body: 'Hi', title: null, media: image, own: 1 },
    { kind: 'choice', actions: [{ ...named, value: 1, variant: 'danger' }] },
    { kind: 'form', fields: [{ ...named, type: 'password' }], variant: 'basic' },
    { kind: 'list', items: [] },
    { kind: 'media', items: [image], layout: 'grid' },
  ])('is not found in a good $kind widget', async (widget) => {
    expect((await (await start(showing(widget))).run()).at(-1).data).toBe(widget)
  })
})
