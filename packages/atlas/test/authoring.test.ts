import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import * as sdk from '../src'
import {
  createMockConnection,
  createMockContext,
  createMockExploreBackend,
  createMockLogger,
} from '../src/testing'
import { datasource, plugin, refusal, sandbox, start, throwing } from './support'

const { AtlasError, createPlugin, definePlugin, ...guards } = sdk

function thrown(work) {
  try {
    work()
  } catch (error) {
    return error
  }
}

describe('definePlugin', () => {
  it('gives its argument back', () => {
    const given = plugin('a', { version: 'not semver' })
    expect(definePlugin(given)).toBe(given)
  })

  it.each([
    ['must be an object', null],
    ['Call a factory', () => {}],
    ['id must', plugin(' ')],
    ['"a": version must', plugin('a', { version: '' })],
    ['types must be a list such as', { id: 'a', version: '1', type: 'context' }],
    ['types must', plugin('a', { types: [] })],
    ['types must', plugin('a', { types: ['constructor'] })],
    ['connection.create', plugin('a', { types: ['interaction', 'datasource'] })],
    ['connection.validate', datasource({ connection: { validate: true } })],
    ['connection.parserDialect', datasource({ connection: { parserDialect: 1 } })],
    ['connection.forbiddenPatterns', datasource({ connection: { forbiddenPatterns: ['x'] } })],
    ['entities', datasource({ entities: 'orders' })],
    ['dialect', datasource({ dialect: 1 })],
    ['dialect must be text that is not blank', datasource({ dialect: '' })],
    ['dialect must be text that is not blank', datasource({ dialect: '\n' })],
    ['entities.0 must be an object', datasource({ entities: ['orders'] })],
    ['entities.0 must be an object', datasource({ entities: Array(1) })],
    ['entities.0.name', datasource({ entities: [{ name: 1, yaml: 'table: a' }] })],
    ['entities.1.yaml', datasource({ entities: [{ name: 'a', yaml: '' }, { name: 'b' }] })],
    ['contextProvider', plugin('a', { types: ['context'] })],
    ['routes', plugin('a', { routes: {} })],
    ['actions', plugin('a', { types: ['action'] })],
    ['sandbox.create', plugin('a', { types: ['sandbox'] })],
    ['sandbox.priority', sandbox('a', { priority: Number.NaN })],
  ])('refuses with "%s"', (text, given) => {
    expect(thrown(() => definePlugin(given))).toEqual(refusal('INVALID_PLUGIN', text))
  })
})

it('leaves a blank dialect and a bad entity in a plain object to the host', async () => {
  const host = await start([datasource({ dialect: '', entities: [null] })])
  await expect(host.query('db', 'SELECT 1')).rejects.toEqual(refusal('UNAVAILABLE'))
})

describe('createPlugin', () => {
  const factory = (configSchema) =>
    createPlugin({ configSchema, create: (config) => plugin('a', { config }) })

  describe.each([
    ['Zod', z.object({ db: z.object({ url: z.url() }), size: z.number().default(2) })],
    [
      'Valibot',
      v.object({
        db: v.object({ url: v.pipe(v.string(), v.url()) }),
        size: v.optional(v.number(), 2),
      }),
    ],
  ])('with %s', (_, schema) => {
    it('passes the parsed config on', () => {
      expect(factory(schema)({ db: { url: 'pg://a' } }).config).toEqual({
        db: { url: 'pg://a' },
        size: 2,
      })
    })

    it('names each bad field at the call, and no value', () => {
      const error = thrown(() => factory(schema)({ db: { url: 'hunter2' }, size: null }))
      expect(error).toEqual(refusal('INVALID_CONFIG'))
      expect(error.message).toMatch(/db\.url: .*; size: /)
      expect(JSON.stringify([error.message, error.cause])).not.toContain('hunter2')
    })
  })

  it('takes any object with parse, and keeps what it throws as the cause', () => {
    expect(factory({ parse: Number })('7').config).toBe(7)
    const error = thrown(() => factory({ parse: throwing('url is missing') })({}))
    expect([error, error.cause.message]).toEqual([
      refusal('INVALID_CONFIG', 'url is missing'),
      'url is missing',
    ])
  })

  it('gives a plain object, with no config unless create adds it', () => {
    const made = createPlugin({ configSchema: { parse: String }, create: () => plugin('a') })('x')
    expect(made).toStrictEqual(plugin('a'))
    const frozen = Object.freeze(plugin('a'))
    expect(createPlugin({ configSchema: { parse: String }, create: () => frozen })('x')).toBe(
      frozen,
    )
  })

  it.each([
    ['takes { configSchema, create }', { configSchema: {} }],
    ['asynchronous', { configSchema: v.objectAsync({}) }],
    ['asynchronous', { configSchema: { parse: () => Promise.reject(new Error('late')) } }],
    ['create() failed: broken', { create: throwing('broken') }],
    ['must not be async', { create: async () => plugin('a') }],
    ['entities.0 must', { create: () => datasource({ entities: [null] }) }],
    ['version must', { create: () => ({ id: 'a' }) }],
  ])('refuses with "%s"', (text, fields) => {
    const options = { configSchema: z.object({}), create: () => plugin('a'), ...fields }
    expect(thrown(() => createPlugin(options)({}))).toEqual(refusal('INVALID_PLUGIN', text))
  })
})

it.each(['Datasource', 'Context', 'Interaction', 'Action', 'Sandbox'])(
  'is%sPlugin reads types',
  (name) => {
    const all = ['datasource', 'context', 'interaction', 'action', 'sandbox']
    const guard = guards[`is${name}Plugin`]
    expect(all.filter((type) => guard({ types: [type] }))).toEqual([name.toLowerCase()])
    expect(guard({ types: all })).toBe(true)
  },
)

it('recognises its errors by their brand', () => {
  class Own extends AtlasError {}
  const error = new AtlasError('CLOSED', '')
  expect([{ ...error }, new Error(), null].some((one) => one instanceof AtlasError)).toBe(false)
  expect({ [Symbol.for('plugwire.atlas.error')]: true } instanceof AtlasError).toBe(true)
  expect([error instanceof Own, new Own('CLOSED', '') instanceof Own]).toEqual([false, true])
})

describe('the test helpers', () => {
  it('capture logs and tools', () => {
    const { ctx, logs, registeredTools } = createMockContext({ config: { a: 1 } })
    ctx.logger.info('up')
    ctx.logger.warn({ n: 1 }, 'slow')
    ctx.tools.register({ name: 't', description: 'd', tool: {} })
    expect(logs).toStrictEqual([
      { level: 'info', msg: 'up' },
      { level: 'warn', msg: 'slow', obj: { n: 1 } },
    ])
    expect(registeredTools).toEqual([{ name: 't', description: 'd', tool: {} }])
    expect([ctx.db, ctx.config, ctx.connections.list()]).toEqual([null, { a: 1 }, []])
    expect(() => ctx.connections.get('x')).toThrow('"x"')
    expect(createMockLogger(logs).logs).toBe(logs)
  })

  it.each([7, false, null, undefined, 1n])('log %s as text', (first) => {
    const { logger, logs } = createMockLogger()
    logger.info(first)
    expect(logs).toStrictEqual([{ level: 'info', msg: `${first}` }])
  })

  it('drop a pending error when a result is set', async () => {
    const [connection, rows] = [
      createMockConnection({ queryError: new Error('stale') }),
      { columns: ['n'], rows: [] },
    ]
    connection.mockQueryResult(rows)
    expect(await connection.query('a')).toBe(rows)

    const [backend, output] = [createMockExploreBackend(), { stdout: 'a', stderr: '', exitCode: 0 }]
    backend.mockExecError(new Error('stale'))
    backend.mockExecResult(output)
    expect(await backend.exec('ls')).toBe(output)
  })

  it('script a connection', async () => {
    const mock = createMockConnection({ queryError: new Error('first') })
    await expect(mock.query('a', 5)).rejects.toThrow('first')
    expect(await mock.query('b')).toEqual({ columns: [], rows: [] })
    mock.mockQueryResult({ columns: ['n'], rows: [] })
    mock.mockQueryError(new Error('again'))
    await expect(mock.query('c')).rejects.toThrow('again')
    expect((await mock.query('d')).columns).toEqual(['n'])
    await mock.close()
    expect([mock.queryCalls[0], mock.queryCalls.length, mock.closed]).toEqual([
      { sql: 'a', timeoutMs: 5 },
      4,
      true,
    ])
  })

  it('script a backend', async () => {
    const mock = createMockExploreBackend()
    mock.mockExecError(new Error('once'))
    await expect(mock.exec('ls')).rejects.toThrow('once')
    mock.mockExecResult({ stdout: 'a', stderr: '', exitCode: 1 })
    expect((await mock.exec('pwd')).exitCode).toBe(1)
    await mock.close()
    expect([mock.execCalls, mock.closed]).toEqual([['ls', 'pwd'], true])
  })
})

it("keeps what a plugin logs in the host, whatever the first argument's kind", async () => {
  function initialize({ logger }) {
    logger.warn(7)
    logger.warn(undefined, 'no fields')
  }
  const host = await start([plugin('a', { initialize })])
  expect(host.logs.map(([, message]) => message)).toEqual(['7', 'no fields'])
})
