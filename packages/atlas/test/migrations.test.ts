import { startPostgres } from '@plugwire/servers'
import pg from 'pg'
import { afterAll, expect, it, onTestFinished, vi } from 'vitest'
import { applyMigrations, previewMigrations } from '../src/host'
import { plugin, refusal, start } from './support'

const server = await startPostgres()
const admin = new pg.Pool(server.config)
afterAll(() => admin.end().then(server.stop))

let databases = 0
async function newDatabase(settings = {}) {
  const config = { ...server.config, database: `db${++databases}`, ...settings }
  await admin.query(`CREATE DATABASE ${config.database}`)
  const db = new pg.Pool(config)
  onTestFinished(() => db.end())
  const read = async (text) => (await db.query({ text, rowMode: 'array' })).rows
  const columns = () =>
    read(`SELECT table_name, column_name, data_type, is_nullable FROM information_schema.columns
      WHERE table_schema = 'public' ORDER BY table_name, ordinal_position`)
  return { db, config, read, columns }
}

const declaring = (tables, id = 'my-bot') =>
  plugin(id, {
    schema: Object.fromEntries(Object.entries(tables).map(([name, fields]) => [name, { fields }])),
  })
const TEXT = { type: 'string' }
const to = (model, field = 'id') => ({ ...TEXT, references: { model, field } })

const TEAMS = {
  team_id: { ...TEXT, required: true, unique: true },
  order: { type: 'number', defaultValue: -1 },
  isLive: { type: 'boolean', required: true, defaultValue: false },
  since: { type: 'date' },
}

it('previews with no database', async () => {
  expect(await previewMigrations([declaring({ teams: TEAMS }), plugin('none')])).toEqual([
    {
      pluginId: 'my-bot',
      table: 'plugin_my_bot_teams',
      sql: `CREATE TABLE IF NOT EXISTS "plugin_my_bot_teams" (
  "id" UUID PRIMARY KEY DEFAULT gen_random_uuid(),
  "team_id" TEXT NOT NULL UNIQUE,
  "order" INTEGER DEFAULT -1,
  "isLive" BOOLEAN NOT NULL DEFAULT false,
  "since" TIMESTAMPTZ,
  "created_at" TIMESTAMPTZ DEFAULT now(),
  "updated_at" TIMESTAMPTZ DEFAULT now()
);`,
    },
  ])
})

it('applies what it previews, tracks it, and changes nothing on a second run', async () => {
  const { db, read, columns } = await newDatabase()
  const plugins = [declaring({ teams: TEAMS })]
  const steps = await previewMigrations(plugins, db)
  expect(await columns()).toEqual([])
  expect(await applyMigrations(plugins, db)).toEqual(steps)

  const hash = [...steps[0].sql].reduce(
    (sum, c) => (sum * 31n + BigInt(c.charCodeAt(0))) % 2n ** 32n,
    0n,
  )
  const tracked = await read('SELECT * FROM plugin_migrations')
  expect(tracked).toEqual([
    [expect.any(String), 'my-bot', 'teams', hash.toString(16).padStart(8, '0'), expect.any(Date)],
  ])
  expect([await applyMigrations(plugins, db), await previewMigrations(plugins, db)]).toEqual([
    [],
    [],
  ])
  expect(await read('SELECT * FROM plugin_migrations')).toEqual(tracked)
})

it('adds new columns and keeps the rows, and the columns that are no longer declared', async () => {
  const { db, read } = await newDatabase()
  await applyMigrations([declaring({ teams: TEAMS })], db)
  await db.query("INSERT INTO plugin_my_bot_teams (team_id) VALUES ('T1')")
  const teams = {
    TEAM_ID: TEAMS.team_id,
    plan: { ...TEXT, required: true, defaultValue: 'free' },
    lead: to('users', 'name'),
  }
  const next = [
    declaring({ teams, users: { name: { ...TEXT, unique: true }, team: to('teams', 'TEAM_ID') } }),
  ]
  await applyMigrations(next, db)
  expect(await read('SELECT team_id, "order", plan, lead FROM plugin_my_bot_teams')).toEqual([
    ['T1', -1, 'free', null],
  ])
  await expect(db.query("UPDATE plugin_my_bot_teams SET lead = 'x'")).rejects.toThrow('foreign key')
  expect([
    await applyMigrations(next, db),
    await read('SELECT count(*)::int FROM plugin_migrations'),
  ]).toEqual([[], [[3]]])
})

it('orders tables by their references, through cycles too', async () => {
  const { db, read } = await newDatabase()
  const schema = {
    c: { b: to('b') },
    b: { a: to('a') },
    a: { self: to('a') },
    x: { y: to('y') },
    y: { x: to('x') },
  }
  const steps = await applyMigrations([declaring(schema)], db)
  expect(steps.map(({ table }) => table.at(-1)).join('')).toBe('abcyxy')
  expect(await read("SELECT count(*)::int FROM pg_constraint WHERE contype = 'f'")).toEqual([[5]])
})

it.each([
  ['pool', ({ db }) => db],
  [
    'client',
    async ({ config }) => {
      const client = new pg.Client(config)
      onTestFinished(() => client.end())
      await client.connect()
      return client
    },
  ],
])('leaves nothing behind when it fails half-way, on a %s', async (_, connect) => {
  const database = await newDatabase()
  const { read, columns } = database
  const db = await connect(database)
  const bad = declaring({ a: {}, b: { n: { type: 'number', defaultValue: 'many' } } }, 'bad')
  await expect(applyMigrations([bad], db)).rejects.toEqual(
    refusal('MIGRATION_FAILED', 'plugin_bad_b of "bad"'),
  )
  expect(await columns()).toEqual([])

  await applyMigrations([declaring({ teams: {} })], db)
  await db.query('INSERT INTO plugin_my_bot_teams DEFAULT VALUES')
  const state = async () => [
    await columns(),
    await read('TABLE plugin_migrations'),
    await read('TABLE plugin_my_bot_teams'),
  ]
  const before = await state()
  const next = declaring({ fresh: {}, teams: { note: TEXT, key: { ...TEXT, required: true } } })
  await expect(applyMigrations([next], db)).rejects.toThrow(/"key".*Give the field a defaultValue/)
  expect(await state()).toEqual(before)
})

it('survives losing its connection half-way', async () => {
  const { db, config, columns } = await newDatabase()
  await applyMigrations([declaring({ teams: {} })], db)
  const before = await columns()
  const holder = await db.connect()
  await holder.query('BEGIN; LOCK plugin_my_bot_teams')
  const migrating = applyMigrations([declaring({ fresh: {}, teams: { note: TEXT } })], db).catch(
    (error) => error,
  )
  const kill =
    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1 AND wait_event_type = 'Lock'"
  await vi.waitFor(
    async () => expect((await admin.query(kill, [config.database])).rowCount).toBe(1),
    10_000,
  )
  expect(await migrating).toEqual(refusal('MIGRATION_FAILED', 'terminating connection'))
  holder.release(true)
  expect(await columns()).toEqual(before)
})

it('migrates once when 8 instances start together', async () => {
  const { db } = await newDatabase({ options: '-c default_transaction_isolation=serializable' })
  const runs = await Promise.all(
    Array.from({ length: 8 }, () => applyMigrations([declaring({ teams: TEAMS })], db)),
  )
  expect(runs.flat()).toHaveLength(1)
})

it.each(['on', 'off'])(
  'keeps names and defaults as text, with standard strings %s',
  async (mode) => {
    const { db, read } = await newDatabase({ options: `-c standard_conforming_strings=${mode}` })
    const texts = ["'); DROP TABLE a; --", "\\'); DROP TABLE a; --\\", '$1 $$ é\n']
    const fields = Object.fromEntries(
      texts.map((defaultValue, at) => [`c${at}`, { ...TEXT, defaultValue }]),
    )
    await applyMigrations([declaring({ 't"; --': fields }, "o'é")], db)
    expect(await read('INSERT INTO plugin_o___t_____ DEFAULT VALUES RETURNING c0, c1, c2')).toEqual(
      [texts],
    )
    expect(await read('SELECT plugin_id, table_name FROM plugin_migrations')).toEqual([
      ["o'é", 't"; --'],
    ])
  },
)

it('migrates before a host initialises its plugins, unless told not to', async () => {
  const { db, columns } = await newDatabase()
  await start([declaring({ teams: TEAMS })], { db, migrate: false })
  expect(await columns()).toEqual([])
  const rows = []
  async function initialize(ctx) {
    await ctx.db.execute('INSERT INTO plugin_my_bot_teams (team_id) VALUES ($1)', ['T1'])
    rows.push(...(await ctx.db.query('SELECT team_id FROM plugin_my_bot_teams')).rows)
  }
  await start([{ ...declaring({ teams: TEAMS }), initialize }], { db })
  expect(rows).toEqual([{ team_id: 'T1' }])
  expect((await start([declaring({ teams: TEAMS })])).logs[0][1]).toMatch('no db')
})

const withField = (name, field = TEXT) => [
  declaring({ a: { [name]: field }, b: { n: { type: 'number', unique: true }, s: TEXT } }),
]

it.each([
  ['same prefix as "a-b": plugin_a_b_', [declaring({ x: {} }, 'a-b'), declaring({ y: {} }, 'a.b')]],
  ['plugin_a_b_c, as is "b_c" of "a"', [declaring({ b_c: {} }, 'a'), declaring({ c: {} }, 'a_b')]],
  ['as is "a-b"', [declaring({ 'a-b': {}, a_b: {} })]],
  ["over Postgres's 63 bytes", [declaring({ ['t'.repeat(50)]: {} })]],
  ["over Postgres's 63 bytes", withField('c'.repeat(64))],
  ['needs fields', [plugin('a', { schema: { t: TEXT } })]],
  ...['id', 'Created_At', 'updated_at', 'xmin'].map((name) => [
    `"${name}" of "a" clashes`,
    withField(name),
  ]),
  ...['1a', 'a"; --', 'é', ''].map((name) => ['letters, digits', withField(name)]),
  ['letter case', [declaring({ a: { name: TEXT, Name: TEXT } })]],
  ...[null, { type: 'toString' }].map((field) => ['needs a type', withField('c', field)]),
  ...[null, Number.NaN, {}, new Date(), '\0'].map((defaultValue) => [
    'needs a default',
    withField('c', { ...TEXT, defaultValue }),
  ]),
  ['no table of this plugin', withField('c', to('users'))],
  ['id or a unique field', withField('c', to('b', 's'))],
  ['id or a unique field', withField('c', to('b', 'n"); --'))],
  ['another type', withField('c', to('b', 'n'))],
  ['must be a string', withField('c', { ...to('b'), type: 'number' })],
])('refuses a schema with: %s', async (text, plugins) => {
  await expect(previewMigrations(plugins)).rejects.toEqual(refusal('INVALID_SCHEMA', text))
})

it('takes names of exactly 63 bytes', async () => {
  const { db, columns } = await newDatabase()
  const [table, column] = ['t'.repeat(49), 'c'.repeat(63)]
  await applyMigrations([declaring({ [table]: { [column]: { ...TEXT, unique: true } } })], db)
  expect(await columns()).toContainEqual([`plugin_my_bot_${table}`, column, 'text', 'YES'])
})
