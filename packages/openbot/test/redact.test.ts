import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { memoryStorage } from '../src/host'
import { redactorOf } from '../src/host/redact'
import { collect, plugin, start, throwing, WHERE, yielding } from './support'

const KEY = 'key-4f9a'

async function storageWith(secrets) {
  const storage = memoryStorage()
  for (const [at, value] of secrets.entries())
    await storage.createVariable({ key: `K${at}`, value, secret: true })
  return storage
}

/** What a run shows of an Error with this message. */
async function shown(secrets, message) {
  const wire = (builder) => builder.on('go', throwing(new Error(message)))
  const host = await start(wire, { storage: await storageWith(secrets) })
  return (await host.run()).at(-1).data.message
}

describe('an Error with a type', () => {
  const fields = { type: 'AuthError', request: { key: KEY } }
  const typed = () => Object.assign(new Error(`Bad ${KEY}`), fields)
  const failing = (thrown) => (builder) => builder.on('go', throwing(thrown))

  async function outcome(wire) {
    const storage = await storageWith([KEY])
    const host = await start(wire, { storage })
    const events = await host.run()
    expect(JSON.stringify([events, host.logs, await storage.getEvents(WHERE)])).not.toContain(KEY)
    return { last: events.at(-1), logged: host.logs.map(({ err }) => err.message) }
  }

  it.each([
    ['a handler', failing(typed())],
    ['an interceptor', (builder) => builder.intercept('go', () => Promise.reject(typed()))],
    ['suspend', (builder) => builder.on('go', (_, { suspend }) => suspend(typed()))],
    ['another realm', failing(Object.assign(runInNewContext(`new Error('Bad ${KEY}')`), fields))],
    ['the platform', failing(Object.assign(new DOMException(`Bad ${KEY}`), fields))],
    [
      'a nested run',
      (builder) =>
        builder.on('a', throwing(typed())).on('go', async function* (_, { runtime }) {
          yield* await collect(runtime.run({ type: 'a' }))
        }),
    ],
  ])('from %s becomes a redacted error event', async (_, wire) => {
    expect(await outcome(wire)).toMatchObject({
      last: { type: 'error', data: { message: 'Bad [secret]' } },
      logged: ['Bad [secret]'],
    })
  })

  it.each([
    ['a factory', throwing(typed())],
    ["the error's handler", (builder) => failing('first')(builder).on('error', throwing(typed()))],
    [
      'a finally',
      (builder) =>
        builder.on('a', throwing('first')).on('go', async function* () {
          try {
            yield* yielding('a')()
          } finally {
            await Promise.reject(typed())
          }
        }),
    ],
  ])('from %s is redacted in the log', async (_, wire) => {
    expect((await outcome(wire)).logged).toContain('Bad [secret]')
  })

  it("becomes an error event even if its message can't be read", async () => {
    const thrown = Object.defineProperty(typed(), 'message', { get: throwing(typed()) })
    expect((await outcome(failing(thrown))).last.data.message).toBe('Something was thrown')
  })
})

describe('redaction', () => {
  it.each([
    ['overlap', ['abcd', 'cdef'], '<abcdef>', '<[secret]>'],
    ['overlap themselves', ['abab'], '<ababab>', '<[secret]>'],
    ['are inside another', ['bc', 'abcd'], 'abcd bc', '[secret] [secret]'],
    ['are short, and in the mark itself', ['e', '['], 'be [', 'b[secret] [secret]'],
    ['are empty', [''], 'text', 'text'],
    ['were trimmed and then encoded', ['a/b\n'], '?key=a%2Fb', '?key=[secret]'],
  ])('hides secrets that %s', async (_, secrets, message, wanted) => {
    expect(await shown(secrets, message)).toBe(wanted)
  })

  it('hides a secret of a million characters', async () => {
    const secret = 'x'.repeat(1_000_000)
    expect(await shown([secret], `<${secret}> <${secret}${secret}x> x`)).toBe(
      '<[secret]> <[secret]> x',
    )
  })

  it('hides the first and the last of 12,000 secrets', async () => {
    const secrets = Array.from({ length: 12_000 }, (_, at) => `key-${at}-end`)
    expect(await shown(secrets, 'key-0-end key-11999-end key-12000-end')).toBe(
      '[secret] [secret] key-12000-end',
    )
  }, 60_000)

  it("hides a password's default, and the password of an agent that has not run", async () => {
    const key = { type: 'string', format: 'password', default: 'built-in' }
    const wire = (builder) => builder.on('go', throwing('built-in theirs'))
    const entry = { plugin: plugin(wire, { configSchema: { properties: { key } } }) }
    const agents = [
      { id: 'bot', plugins: [entry] },
      { id: 'other', plugins: [{ ...entry, config: { key: 'theirs' } }] },
    ]
    const host = await start([], { agents, configDefaults: false })
    expect((await host.run()).at(-1).data.message).toBe('[secret] [secret]')
  })

  it('hides exactly the characters that belong to a secret, in seeded random texts', () => {
    let seed = 16
    function below(limit) {
      seed = (seed * 48_271) % 2_147_483_647
      return seed % limit
    }
    const word = (length) => Array.from({ length }, () => 'ab'[below(2)]).join('')
    for (let round = 0; round < 3000; round++) {
      const secrets = Array.from({ length: 1 + below(3) }, () => word(1 + below(7)))
      const text = word(below(40))
      const wanted = [...text]
      for (const secret of secrets) {
        for (let at = 0; at < text.length; at++)
          if (text.startsWith(secret, at)) wanted.fill('#', at, at + secret.length)
      }
      expect(redactorOf(secrets)(text).replace(/(\[secret\])+/g, '#')).toBe(
        wanted.join('').replace(/#+/g, '#'),
      )
    }
  })
})

it.each(['p@ss word/1', "it's/a+key", 'pä/ss💥', 'p@ss^word{1}', 'a%41 b'])(
  'hides %s in a URL that escapes only some of its characters',
  (secret) => {
    const redact = redactorOf([secret])
    const base = 'http://localhost/a%20b/'
    expect(redact(new URL(`${base}?k=${secret}&z=%20`).href)).toBe(`${base}?k=[secret]&z=%20`)
    expect(redact(new URL(`${base}bot${secret}`).href)).toBe(`${base}bot[secret]`)
    expect(redact(base + encodeURI(secret))).toBe(`${base}[secret]`)
  },
)
