import { execFileSync } from 'node:child_process'
import { symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { memoryStorage, sqliteStorage } from '../src/host'
import { folderWith, refusal } from './support'

const C = { channelId: 'c' }
const T = { ...C, threadId: 't' }
const DATES = { createdAt: expect.any(Date), updatedAt: expect.any(Date) }

function openFile(file = join(folderWith(), 'bot.db')) {
  const db = new Database(file)
  onTestFinished(() => db.close())
  return { db, file }
}

describe.each([
  ['memory', memoryStorage],
  ['SQLite', () => sqliteStorage({ db: new Database(':memory:') })],
])('the storage in %s', (_, open) => {
  let s = open()
  beforeEach(() => {
    s = open()
  })

  it('dates a thread by its last event or patch', async () => {
    onTestFinished(() => vi.useRealTimers())
    const event = () => s.storeEvent({ ...T, event: { type: 'a' } })
    for (const [at, write] of [
      event,
      event,
      () => s.patchThreadState({ ...T, state: {} }),
    ].entries()) {
      vi.setSystemTime(at * 1000)
      await write()
      expect(await s.getThreads(C)).toMatchObject([
        { createdAt: new Date(0), updatedAt: new Date(at * 1000) },
      ])
    }
  })

  it('keeps channels', async () => {
    expect(await s.getChannelDetails(C)).toEqual({
      id: 'c',
      name: 'c',
      spec: '',
      state: {},
      threads: [],
    })
    await s.createChannel({ ...C, initialState: { name: 'Home' }, cwd: '/files' })
    await expect(s.createChannel(C)).rejects.toEqual(refusal('ALREADY_EXISTS', '"c"'))
    expect(await s.getChannels()).toEqual([
      { id: 'c', name: 'Home', description: '', cwd: '/files', ...DATES },
    ])
    expect(await s.getChannelDetails(C)).toMatchObject({
      spec: '# c\n',
      cwd: '/files',
      state: { name: 'Home', cwd: '/files' },
    })
    await s.patchChannelSpec({ ...C, spec: '' })
    expect(await s.getChannelDetails(C)).toMatchObject({ spec: '', name: 'Home' })
  })

  it('keeps threads', async () => {
    const named = (name) => ({ id: 't', channelId: 'c', name, title: name })
    expect([await s.getThreads(C), await s.getThreadDetails(T)]).toEqual([
      [],
      { ...named('t'), spec: '', state: {} },
    ])
    await s.createThread({ ...T, threadTitle: 'Plans', spec: 'One', initialState: { n: 1 } })
    await expect(s.createThread(T)).rejects.toEqual(refusal('ALREADY_EXISTS', '"t"'))
    expect(await s.getThreadDetails(T)).toEqual({
      ...named('Plans'),
      spec: 'One',
      state: { n: 1, name: 'Plans' },
    })
    await s.patchThreadSpec({ ...T, spec: 'Two' })
    expect((await s.getThreadDetails(T)).spec).toBe('Two')
    expect((await s.getChannelDetails(C)).threads).toEqual([{ ...named('Plans'), ...DATES }])
  })

  it.each(['Channel', 'Thread'])(
    'merges the state of a %s, and loses no key in a race',
    async (kind) => {
      const patch = (state) => s[`patch${kind}State`]({ ...T, state })
      const read = async () => (await s[`get${kind}Details`](T)).state
      const given = { deep: { a: 1 }, gone: 1 }
      await patch(given)
      given.deep.a = 2
      ;(await read()).deep.a = 3
      expect(await read()).toEqual({ deep: { a: 1 }, gone: 1 })
      await patch({ deep: { b: 1 }, gone: undefined, ['__proto__']: { x: 1 } })
      expect(JSON.stringify(await read())).toBe('{"deep":{"b":1},"__proto__":{"x":1}}')
      await Promise.all(Array.from({ length: 100 }, (_, n) => patch({ [n]: n })))
      expect(Object.keys(await read())).toHaveLength(102)
    },
  )

  it("keeps each thread's events apart from the channel's, whatever the ids", async () => {
    const places = [
      C,
      T,
      { ...C, threadId: 'null' },
      { channelId: 'c","t' },
      ...['\0a', '\0b', '\ud800', '\ud801', "'; --", '__proto__'].map((threadId) => ({
        ...C,
        threadId,
      })),
    ]
    for (const round of [1, 2]) {
      for (const [at, place] of places.entries())
        await s.storeEvent({ ...place, event: { type: `${round}`, data: at } })
    }
    for (const [data, place] of places.entries()) {
      expect(await s.getEvents(place)).toEqual([
        { type: '1', data },
        { type: '2', data },
      ])
    }
    expect([await s.getEvents({ channelId: 'none' }), (await s.getThreads(C)).length]).toEqual([
      [],
      8,
    ])
  })

  it('lists a channel that has events, and lets it be created once', async () => {
    await s.storeEvent({ ...T, event: { type: 'a' } })
    expect(await s.getChannels()).toMatchObject([{ id: 'c' }])
    await s.createChannel(C)
    await expect(s.createChannel(C)).rejects.toEqual(refusal('ALREADY_EXISTS'))
  })

  it('keeps agents', async () => {
    const [A, plugins] = [{ agentId: 'a-1' }, [{ id: 'p', config: { n: 1 } }]]
    const fields = { name: 'A', instructions: 'Help', plugins }
    await s.createAgent({ ...A, ...fields })
    await s.updateAgent({ ...A, name: undefined, description: 'Helps' })
    const listed = { id: 'a-1', name: 'A', description: 'Helps', plugins: ['p'], ...DATES }
    expect(await s.getAgents()).toEqual([expect.objectContaining({ id: 'system' }), listed])
    expect(await s.getAgentDetails(A)).toEqual({
      ...listed,
      instructions: 'Help',
      pluginRefs: plugins,
    })
    for (const agentId of ['a-1', 'system'])
      await expect(s.createAgent({ agentId, ...fields })).rejects.toEqual(refusal('ALREADY_EXISTS'))

    await s.deleteAgent(A)
    for (const name of ['getAgentDetails', 'updateAgent', 'deleteAgent'])
      await expect(s[name](A)).rejects.toEqual(refusal('AGENT_NOT_FOUND', '"a-1"'))
    await s.updateAgent({ agentId: 'system', name: 'Main' })
    expect(await s.getAgents()).toMatchObject([{ name: 'Main' }])
  })

  it('keeps variables', async () => {
    await s.createVariable({ key: 'A', value: 'one', secret: true })
    await s.createVariable({ key: 'B', value: '', secret: true })
    await s.createVariable({ key: 'A', value: 'two' })
    expect(await s.getVariables()).toEqual({
      A: { value: 'two', secret: false },
      B: { value: '', secret: true },
    })
    for (const key of ['A', 'B', 'C']) await s.deleteVariable({ key })
    expect(await s.getVariables()).toEqual({})
  })

  it('keeps and finds memories', async () => {
    const found = async (args) => (await s.listMemories(args)).map(({ content }) => content)
    const first = await s.appendMemory({ scope: 'global', content: 'Éclair 100%', tags: [] })
    const second = await s.appendMemory({ scope: 'agent:a', content: 'Tea', tags: ['drink', ''] })
    await s.appendMemory({ scope: 'channel:c', content: 'Steak', tags: ['Drink'] })
    const time = new Date(first.createdAt).toISOString()
    expect(first).toStrictEqual({
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      scope: 'global',
      content: 'Éclair 100%',
      createdAt: time,
      updatedAt: time,
    })
    expect(second.tags).toEqual(['drink'])

    expect(await found({ scopes: [] })).toEqual(['Steak', 'Tea', 'Éclair 100%'])
    expect(await found({ scopes: ['global', 'agent:a'], query: 'TEA' })).toEqual(['Tea'])
    for (const query of ['éCL', '%']) expect(await found({ query })).toEqual(['Éclair 100%'])
    expect(await s.updateMemory({ id: second.id, content: 'Milk' })).toBe(true)
    expect([await found({ tag: 'drink' }), await found({ limit: 0 })]).toEqual([['Milk'], ['Milk']])
    await s.updateMemory({ id: second.id, tags: [] })
    expect(await found({ tag: 'drink' })).toEqual([])
    expect([
      await s.deleteMemory(first),
      await s.deleteMemory(first),
      await s.updateMemory(first),
    ]).toEqual([true, false, false])

    for (let n = 0; n < 500; n++) await s.appendMemory({ scope: 'global', content: '' })
    expect([(await found()).length, (await found({ limit: Infinity })).length]).toEqual([50, 500])
  })

  it.each([
    ['createChannel', { channelId: ' ' }, 'channelId: '],
    ['createThread', C, 'threadId: '],
    ['patchThreadState', { ...T, state: [] }, 'state: '],
    ['patchThreadState', { ...T, state: { n: 1n } }, 'bigint'],
    ['createAgent', { agentId: '../a' }, 'agentId: '],
    ['deleteAgent', { agentId: 'system' }, 'system'],
    ['createVariable', { key: 'A=B', value: '' }, 'key: '],
    ['appendMemory', { scope: 'global' }, 'content: '],
    ['getEvents', undefined, 'storage.getEvents: channelId'],
  ])('refuses a bad %s', async (name, args, text) => {
    await expect(s[name](args)).rejects.toEqual(refusal('INVALID_ARGUMENT', text))
  })

  describe('files', () => {
    async function setUp() {
      const folder = folderWith({
        'home/a.txt': 'é',
        'home/..b/c.txt': 'c',
        'home/sub/d.txt': 'd',
        'home/.env': '',
        'home-private/key.txt': 'key',
      })
      const links = {
        'home/in': 'home/sub',
        'home/out': 'home-private',
        'home/out.txt': 'home-private/key.txt',
        'home/broken': 'none',
        current: 'home',
      }
      for (const [link, target] of Object.entries(links))
        symlinkSync(join(folder, target), join(folder, link))
      await s.createChannel({ ...C, cwd: join(folder, 'current') })
      return folder
    }

    it('are listed and read within the folder', async () => {
      await setUp()
      expect(await s.listFiles(C)).toEqual([
        { name: 'a.txt', isDirectory: false },
        { name: 'in', isDirectory: true },
        { name: 'sub', isDirectory: true },
      ])
      expect(await s.listFiles({ ...C, path: 'in' })).toEqual([
        { name: 'd.txt', isDirectory: false },
      ])
      const texts = await Promise.all(
        ['sub/../a.txt', '..b/c.txt', 'in/d.txt'].map((path) => s.readFile({ ...C, path })),
      )
      expect(texts).toEqual(['é', 'c', 'd'])
    })

    it.each(['listFiles', 'readFile'])('are out of the reach of %s elsewhere', async (name) => {
      const folder = await setUp()
      for (const path of [
        '..',
        '../home-private',
        '../home-private/key.txt',
        '../missing',
        join(folder, 'home-private/key.txt'),
        '/',
        'out',
        'out/key.txt',
        'out.txt',
      ]) {
        await expect(s[name]({ ...C, path }), path).rejects.toEqual(
          refusal('FILE_NOT_ALLOWED', 'outside'),
        )
      }
      await expect(s[name]({ channelId: 'other', path: '.' })).rejects.toEqual(
        refusal('FILE_NOT_ALLOWED', 'no cwd'),
      )
    })

    it('that can not be read are named', async () => {
      const folder = await setUp()
      truncateSync(join(folder, 'home/a.txt'), 17 * 2 ** 20)
      execFileSync('mkfifo', [join(folder, 'home/pipe')])
      for (const [path, text] of [
        ['none', 'ENOENT'],
        ['sub', 'not a file'],
        ['pipe', 'not a file'],
        ['a.txt', '16 MiB'],
        ['a\0', 'could not'],
      ]) {
        await expect(s.readFile({ ...C, path })).rejects.toEqual(refusal('FILE_UNREADABLE', text))
      }
    })
  })
})

it('refuses a write when memory is full, and drops nothing', async () => {
  const s = memoryStorage({ maxCharacters: 300 })
  const memory = await s.appendMemory({ scope: 'global', content: 'kept' })
  await expect(s.updateMemory({ id: memory.id, content: 'a'.repeat(300) })).rejects.toEqual(
    refusal('STORAGE_FULL'),
  )
  expect(await s.listMemories()).toEqual([memory])
})

describe('a SQLite file', () => {
  it('opens format 1', async () => {
    const { db } = openFile()
    const times = '"createdAt":"2026-01-01T00:00:00.000Z","updatedAt":"2026-01-02T00:00:00.000Z"'
    db.exec(`
      CREATE TABLE plugwire_formats (name TEXT PRIMARY KEY, version INTEGER NOT NULL);
      CREATE TABLE plugwire_openbot_records (seq INTEGER PRIMARY KEY, shelf TEXT, key TEXT, json TEXT, UNIQUE (shelf, key));
      CREATE TABLE plugwire_openbot_events (seq INTEGER PRIMARY KEY, log TEXT, json TEXT);
      INSERT INTO plugwire_formats VALUES ('deliveries', 7), ('openbot', 1);
      INSERT INTO plugwire_openbot_events (log, json) VALUES ('["c","t"]', '{"type":"a"}'), ('["c",null]', '{"type":"b"}');
      INSERT INTO plugwire_openbot_records (shelf, key, json) VALUES
        ('["channels"]', '"c"', '{"id":"c","spec":"S","state":{"n":1},${times}}'),
        ('["threads","c"]', '"t"', '{"id":"t","spec":"","state":{"name":"T"},${times}}'),
        ('["agents"]', '"a"', '{"id":"a","name":"A","description":"","instructions":"I","plugins":[{"id":"p"}],${times}}'),
        ('["variables"]', '"K"', '{"key":"K","value":"v","secret":true}'),
        ('["memories"]', '"m"', '{"id":"m","scope":"global","content":"M","tags":["x"],${times}}')`)
    const s = sqliteStorage({ db })
    expect(
      await Promise.all([
        s.getChannelDetails(C),
        s.getEvents(T),
        s.getEvents(C),
        s.getAgentDetails({ agentId: 'a' }),
        s.getVariables(),
        s.listMemories({ tag: 'x' }),
      ]),
    ).toMatchObject([
      { spec: 'S', state: { n: 1 }, threads: [{ name: 'T', updatedAt: new Date('2026-01-02') }] },
      [{ type: 'a' }],
      [{ type: 'b' }],
      { instructions: 'I', plugins: ['p'] },
      { K: { value: 'v', secret: true } },
      [{ id: 'm', content: 'M' }],
    ])
  })

  it('of a later format is refused', () => {
    const { db, file } = openFile()
    sqliteStorage({ db })
    db.exec("UPDATE plugwire_formats SET version = 2 WHERE name = 'openbot'")
    expect(() => sqliteStorage(openFile(file))).toThrow('has format 2')
    expect(() => sqliteStorage({ db: file })).toThrow('takes { db }')
  })
})
