import { describe, expect, it, vi } from 'vitest'
import { action, datasource, never, plugin, refusal, sandbox, start, throwing } from './support'

async function setUp(...hookSets) {
  const [source, box] = [datasource(), sandbox('box')]
  const execute = vi.fn((input) => `sent ${input.to}`)
  const acting = plugin('mail', { types: ['action'], actions: [action({ tool: { execute } })] })
  const hooked = hookSets.map((hooks, at) =>
    plugin(`p${at}`, { hooks, healthCheck: throwing('ill') }),
  )
  const host = await start([source, box, acting, ...hooked], { hookTimeoutMs: 200 })
  await host.health()
  const ran = () => [
    ...source.mock.queryCalls.map(({ sql }) => sql),
    ...box.mock.execCalls,
    ...execute.mock.calls.map(([input]) => input),
  ]
  return { host, ran, source, box }
}

const query = (host) => host.query('db', 'SELECT 1')
const explore = (host) => host.explore('ls')
const send = (host) => host.runAction('send', { to: 'a' }, { userId: 'u', conversationId: 'c' })

describe.each([
  ['beforeQuery', 'sql', query, (sql, n) => `${sql}, ${n}`, 'SELECT 1, 2, 3 LIMIT 1001'],
  ['beforeExplore', 'command', explore, (command, n) => `${command} ${n}`, 'ls 2 3'],
  ['beforeToolCall', 'args', send, ({ to }, n) => ({ to: to + n }), { to: 'a23' }],
])('%s', (name, key, call, change, changed) => {
  it('chains rewrites in order, and shows them to later matchers', async () => {
    const rewrite = (n) => async (ctx) => ({ [key]: change(ctx[key], n) })
    const matcher = (ctx) => JSON.stringify(ctx[key]).includes('2')
    const { host, ran } = await setUp(
      { [name]: [{ matcher, handler: rewrite(9) }, { handler: rewrite(2) }, { handler() {} }] },
      {
        [name]: [
          { matcher: async () => false, handler: rewrite(8) },
          { matcher, handler: rewrite(3) },
        ],
      },
    )
    await call(host)
    expect(ran()).toEqual([changed])
  })

  it.each([
    ['a handler throws', { handler: throwing('not allowed') }, 'not allowed'],
    ['a matcher throws', { matcher: throwing('broken'), handler() {} }, 'broken'],
    ['a matcher rejects', { matcher: () => Promise.reject('late'), handler() {} }, 'late'],
    [
      'a rewrite lacks an await',
      { handler: () => ({ [key]: Promise.reject() }) },
      `its ${key} is a promise`,
    ],
    ['a handler hangs', { handler: never }, 'The hook timed out'],
    ['a matcher hangs', { matcher: never, handler() {} }, 'The hook timed out'],
  ])('rejects the call when %s, though the plugin is unhealthy', async (_, hook, text) => {
    const handler = vi.fn()
    const { host, ran } = await setUp({ [name]: [hook, { handler }] })
    await expect(call(host)).rejects.toEqual(
      refusal('HOOK_REJECTED', `${name} of "p0" rejected the call: ${text}`),
    )
    expect([ran(), handler.mock.calls]).toEqual([[], []])
  })

  it('ignores a rewrite of another type, and one by assignment', async () => {
    const plain = await setUp()
    const { host, ran } = await setUp({
      [name]: [
        { handler: () => ({ [key]: 7 }) },
        { handler: (ctx) => void Object.assign(ctx, { [key]: 'x' }) },
      ],
    })
    await Promise.all([call(host), call(plain.host)])
    expect(ran()).toEqual(plain.ran())
    expect(host.logs.at(-1)[1]).toMatch('another type')
  })
})

const ms = expect.any(Number)

it.each([
  [
    'afterQuery',
    query,
    {
      sql: 'SELECT 1 LIMIT 1001',
      connectionId: 'db',
      result: { columns: ['n'], rows: [{ n: 1 }] },
      durationMs: ms,
    },
  ],
  ['afterExplore', explore, { command: 'ls', output: 'box' }],
  [
    'onRequest',
    (host) => host.fetch(new Request('http://a/%61pi/x?y', { headers: { 'X-A': '1' } })),
    { path: '/api/x', method: 'GET', headers: { 'x-a': '1' } },
  ],
  [
    'onResponse',
    (host) => host.fetch(new Request('http://a/api/x')),
    { path: '/api/x', method: 'GET', status: 404 },
  ],
])('%s only watches: a failure is logged, and the next runs', async (name, call, context) => {
  const handler = vi.fn()
  const { host } = await setUp({
    [name]: [
      { handler: throwing('a') },
      { matcher: throwing('b'), handler },
      { handler: never },
      { handler },
    ],
  })
  await call(host)
  expect(handler.mock.calls).toEqual([[context]])
  expect(host.logs.filter(([level]) => level === 'error')).toHaveLength(3)
})

it('tells after-hooks of successes alone, and HTTP hooks of /api alone', async () => {
  const handler = vi.fn()
  const hook = [{ handler }]
  const { host, source, box } = await setUp({
    afterQuery: hook,
    afterExplore: hook,
    onRequest: hook,
    onResponse: hook,
  })
  source.mock.mockQueryError(new Error('no such column'))
  await expect(query(host)).rejects.toEqual(refusal('PLUGIN_FAILED', 'no such column'))
  box.mock.mockExecResult({ stdout: '', stderr: 'no', exitCode: 2 })
  expect(await explore(host)).toEqual({ stdout: '', stderr: 'no', exitCode: 2 })
  await host.fetch(new Request('http://a/other'))
  box.mock.mockExecResult({ stdout: '', stderr: '', exitCode: 0 })
  await explore(host)
  expect(handler.mock.calls).toEqual([[{ command: 'ls', output: '(no output)' }]])
})

it('passes metadata from beforeQuery to the result', async () => {
  const { host } = await setUp({
    beforeQuery: [{ handler: ({ metadata }) => void Object.assign(metadata, { cost: 2 }) }],
  })
  expect(await query(host)).toEqual({ columns: ['n'], rows: [{ n: 1 }], metadata: { cost: 2 } })
})

it('lets afterToolCall rewrite a result, and counts calls by conversation', async () => {
  const handler = vi.fn(({ result }) => ({ result: `${result}!` }))
  const { host } = await setUp({ afterToolCall: [{ handler }, { handler }] })
  await host.runAction('send', {})
  await send(host)
  expect(await send(host)).toEqual({ status: 'done', result: 'sent a!!' })
  expect(handler).toHaveBeenLastCalledWith({
    toolName: 'send',
    args: { to: 'a' },
    context: { userId: 'u', conversationId: 'c', toolCallCount: 2 },
    result: 'sent a!',
    durationMs: ms,
  })
})

it('withholds a result when afterToolCall fails, and says that the tool ran', async () => {
  const { host } = await setUp({ afterToolCall: [{ matcher: throwing('broken'), handler() {} }] })
  await expect(send(host)).rejects.toEqual(refusal('HOOK_REJECTED', 'after it ran: broken'))
})
