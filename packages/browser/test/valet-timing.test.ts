// Waits of minutes can't be sat out, so these run on a fake clock, with `fetch` as the remote host.
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { ValetClient } from '../src/valet'

const MINUTE = 60_000
const READY = 'event: ready\ndata: {}\n\n'
const closed = (reason) => `event: closed\ndata: {"reason":"${reason}"}\n\n`
const jwt = (lifeMs) => `e30.${btoa(JSON.stringify({ exp: (Date.now() + lifeMs) / 1000 }))}.x`
const endless = (text = READY) =>
  new Response(new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from(text)) }))

/** Runs a convo for a while, and gives the times of its connections and of its token fetches. */
async function run(ms, answer, { token = () => jwt(15 * MINUTE), history = [] } = {}) {
  const [connects, fetches, messages, errors] = [[], [], [], []]
  vi.stubGlobal('fetch', async (url, { signal }) =>
    url.endsWith('/events')
      ? answer(connects.push(Date.now()), signal)
      : Response.json({ messages: history }),
  )
  const fetchJwt = () => token(fetches.push(Date.now()))
  const valet = new ValetClient({ agentId: 'a', fetchJwt, idleTimeoutMs: 60 * MINUTE })
  const convo = await valet.openConvo({ convoId: 'c' })
  convo.on('message', ({ message }) => messages.push(message.id))
  convo.on('error', ({ error, phase }) => errors.push([phase, error.code, connects.length]))
  await vi.advanceTimersByTimeAsync(ms)
  convo.close()
  await vi.advanceTimersByTimeAsync(0)
  expect(vi.getTimerCount()).toBe(0)
  const waits = connects.slice(1).map((time, n) => time - connects[n])
  return { connects, waits, fetches, messages, errors }
}

beforeEach(() => void vi.useFakeTimers({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'Date'] }))
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

describe('reconnecting', () => {
  it.each(['server_cap', 'shutdown', 'auth_expiring'])('is at once after %s', async (reason) => {
    const { waits, fetches } = await run(1, (n) => endless(n < 2 ? READY + closed(reason) : READY))
    expect(waits).toEqual([0])
    expect(fetches).toHaveLength(reason === 'auth_expiring' ? 2 : 1)
  })

  it.each([
    ['a 500', () => new Response('', { status: 500 })],
    ['a 408', () => new Response('', { status: 408 })],
    ['a network error', () => Promise.reject(new TypeError('offline'))],
    ['a page that is no stream', () => new Response('<html>')],
  ])('backs off with jitter, up to 30 s, after %s', async (_name, answer) => {
    const { waits } = await run(5 * MINUTE, answer)
    for (const [n, wait] of waits.entries()) {
      const most = Math.min(250 * 2 ** n, 30_000)
      expect(wait).toBeGreaterThanOrEqual(most / 2 - 1)
      expect(wait).toBeLessThanOrEqual(most)
    }
    expect(new Set(waits.slice(7)).size).toBeGreaterThan(3)
  })

  it('starts the backoff again after ready', async () => {
    const { waits } = await run(MINUTE, (n) => new Response(READY, { status: n === 6 ? 200 : 500 }))
    expect(waits[4]).toBeGreaterThan(1900)
    expect(waits[5]).toBeLessThanOrEqual(250)
  })

  it.each([
    [{ 'retry-after': '7' }, '', 7000],
    [{ 'retry-after': new Date(9000).toUTCString() }, '', 9000],
    [{}, '{"retry_after_seconds":4}', 4000],
    [{}, '', 30_000],
    [{ 'retry-after': '3600' }, '', 30_000],
  ])('waits after a 429 with %j %s', async (headers, body, wait) => {
    const answer = (n) => (n < 2 ? new Response(body, { status: 429, headers }) : endless())
    expect((await run(MINUTE, answer)).waits).toEqual([wait])
  })

  it.each([
    ['closes gracefully', () => endless(READY + closed('server_cap'))],
    ['closes before ready', () => endless(closed('shutdown'))],
    ['says that each token is expiring', () => endless(READY + closed('auth_expiring'))],
    ['hangs up after ready', () => new Response(READY)],
    [
      'sends Retry-After: 0',
      () => new Response('', { status: 429, headers: { 'retry-after': '0' } }),
    ],
    [
      'alternates 401 and a close',
      (n) => new Response(closed('shutdown'), { status: n % 2 ? 401 : 200 }),
    ],
    ['sends an endless line', () => endless(`${READY}data: ${'x'.repeat(2 ** 22)}`)],
  ])('has no hot loop with a server that always %s', async (_name, answer) => {
    const { connects, fetches } = await run(MINUTE, answer)
    expect(connects.length).toBeGreaterThan(5)
    expect(Math.max(connects.length, fetches.length)).toBeLessThan(30)
  })

  it('orders a history that comes newest first, and skips what it cannot read', async () => {
    const history = [3, 2, 1].map((id) => ({ id, created_at: new Date(id).toISOString() }))
    const broken = `${READY}event: message\ndata: {"mess\n\nevent: new\ndata: null\n\n`
    const { messages } = await run(1, () => endless(broken), { history: [null, ...history] })
    expect(messages).toEqual([1, 2, 3])
  })
})

describe('a stream that stays down', () => {
  const broken = () => new Response(new ReadableStream({ pull: (stream) => stream.error('reset') }))
  const unanswered = (_n, signal) =>
    new Promise((_resolve, reject) => signal.addEventListener('abort', reject))

  it.each([
    ['a 500', () => new Response('', { status: 500 }), 'SERVER_ERROR', 3],
    ['a network error', () => Promise.reject(new TypeError('offline')), 'NETWORK', 3],
    ['a body that breaks', broken, 'NETWORK', 3],
    ['a page that is no stream', () => new Response('<html>'), 'BAD_RESPONSE', 3],
    ['a close before ready', () => endless(closed('shutdown')), 'BAD_RESPONSE', 3],
    ['a 429', () => new Response('', { status: 429 }), 'RATE_LIMITED', 1],
    ['no answer', unanswered, 'TIMEOUT', 1],
    ['a stream that says nothing', () => endless(': hello\n'), 'TIMEOUT', 1],
  ])('is reported once, after %s', async (_name, answer, code, attempt) => {
    const { errors, connects } = await run(200 * MINUTE, answer)
    expect(errors).toEqual([['stream', code, attempt]])
    expect(connects.length).toBeGreaterThan(3)
  })

  it('is reported again in the next outage, and a short one is not', async () => {
    const answer = (n) => new Response(READY, { status: [3, 8].includes(n) ? 200 : 500 })
    const { errors } = await run(MINUTE, answer)
    expect(errors.map(([, , attempt]) => attempt)).toEqual([6, 11])
  })
})

describe('a rate-limited send', () => {
  it.each([
    [{ 'retry-after': '7' }, '{"retry_after_seconds":4}', 4, 7000],
    [{ 'retry-after': '7' }, '{"retry_after_seconds":"4"}', 7, 7000],
    [{}, '{"retry_after_seconds":0}', 0, 0],
    [{ 'retry-after': new Date(9000).toUTCString() }, '', undefined, 9000],
    [{}, '<html>', undefined, 30_000],
  ])('gives the wait in %j %s', async (headers, body, retryAfterSeconds, retryAfterMs) => {
    vi.stubGlobal('fetch', async () => new Response(body, { status: 429, headers }))
    const valet = new ValetClient({ agentId: 'a', fetchJwt: () => jwt(15 * MINUTE) })
    const convo = await valet.openConvo({ convoId: 'c' })
    const message = expect.stringMatching(/^rate_limited/)
    const expected = { status: 429, message, retryAfterSeconds, retryAfterMs }
    await expect(convo.send('a')).rejects.toMatchObject(expected)
    convo.close()
  })
})

describe('tokens', () => {
  it('are refreshed 5 minutes before they expire', async () => {
    expect((await run(25 * MINUTE, () => endless())).fetches).toEqual([0, 10 * MINUTE, 20 * MINUTE])
  })

  it.each([-MINUTE, 1000, MINUTE, 5 * MINUTE + 500])(
    'cause no tight loop when they live for %i ms',
    async (life) => {
      const { fetches } = await run(5 * MINUTE, () => endless(), { token: () => jwt(life) })
      expect(fetches.length).toBeGreaterThan(5)
      expect(fetches.length).toBeLessThan(30)
    },
  )

  it('stay in use while an early refresh fails', async () => {
    const token = (n) => (n < 2 ? jwt(15 * MINUTE) : Promise.reject(new Error('down')))
    const { connects, fetches } = await run(14 * MINUTE, () => new Response('', { status: 500 }), {
      token,
    })
    expect(connects.at(-1)).toBeGreaterThan(13 * MINUTE)
    expect(fetches.length).toBeLessThan(50)
  })

  it('come from one fetchJwt at a time, within its limit', async () => {
    const fetchJwt = vi.fn(() => new Promise(() => {}))
    const valet = new ValetClient({ agentId: 'a', fetchJwt, fetchJwtTimeoutMs: 500 })
    const calls = Promise.allSettled([valet.startSession(), valet.listConvos()])
    await vi.advanceTimersByTimeAsync(500)
    const reason = { code: 'TOKEN_FAILED', message: expect.stringContaining('after 500 ms') }
    expect(await calls).toMatchObject([{ reason }, { reason }])
    expect(fetchJwt).toHaveBeenCalledOnce()
  })

  it('leave no timer when a convo closes during fetchJwt', async () => {
    const { fetches } = await run(100, endless, { token: () => new Promise(() => {}) })
    expect(fetches).toEqual([0])
  })

  it.each([undefined, '', { token: 'secret' }, 'secret\nline'])(
    'refuse %j unquoted',
    async (token) => {
      const valet = new ValetClient({ agentId: 'a', fetchJwt: async () => token })
      await expect(valet.startSession()).rejects.toThrow(
        /^fetchJwt failed. It must give the token as a string$/,
      )
    },
  )
})
