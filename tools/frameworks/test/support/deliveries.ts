import { createHmac, randomUUID } from 'node:crypto'
import { expect, it } from 'vitest'

export const SECRET = 'whsec_for_tests'

export const hmac = (text) => createHmac('sha256', SECRET).update(text).digest('hex')

/** A Stripe delivery whose bytes no parser could rebuild. `type: null` sends no content type. */
export function delivery({
  label = 'Größe 💥',
  type = 'application/json',
  padding = 0,
  start = '',
} = {}) {
  const invoice = `${label} ${randomUUID()}`
  const body = `${start}{ "id" :\t"evt_${randomUUID()}",\r\n   "type":"invoice.paid" ,${' '.repeat(padding)}
    "data": {"object":{ "id": "${invoice}", "note": "caf\\u00e9", "total": 1.50 }}}\n`
  const time = Math.floor(Date.now() / 1000)
  const headers = {
    'stripe-signature': `t=${time},v1=${hmac(`${time}.${body}`)}`,
    ...(type && { 'content-type': type }),
  }
  return { invoice, headers, body }
}

/** Gives the answer's status, and its error code if it has one. */
export async function send({ url }, { headers, body }) {
  // fetch would give a string a content type.
  const bytes = typeof body === 'string' ? Buffer.from(body) : body
  const response = await fetch(url, { method: 'POST', headers, body: bytes, duplex: 'half' })
  const code = /"code":"(\w+)"/.exec(await response.text())?.[1]
  return code ? `${response.status} ${code}` : `${response.status}`
}

const runsOf = (server, { invoice }) => server.log().split(`Paid: ${invoice}`).length - 1

/** Sends a genuine delivery, and expects a 200 and one run of the handler. */
export async function expectHandled(server, one = delivery()) {
  expect(await send(server, one), server.log()).toBe('200')
  await expect.poll(() => runsOf(server, one)).toBe(1)
}

/** Sends a genuine delivery, and expects a 500 and this advice in the log. */
export async function expectAdvice(server, advice, one = delivery()) {
  expect(await send(server, one), server.log()).toMatch(/^500\b/)
  await expect.poll(server.log).toMatch(advice)
  expect(runsOf(server, one)).toBe(0)
}

/** The tests that every recipe must pass. */
export function itReceives(server) {
  it('runs the handler once for a genuine delivery and its repeat', async () => {
    const one = delivery()
    await expectHandled(server, one)
    expect(await send(server, one)).toBe('200')
    // The log is in order, so once a later run shows, a second run of the first would have too.
    await expectHandled(server)
    expect(runsOf(server, one)).toBe(1)
  })

  it('takes a body that comes in many chunks', () =>
    expectHandled(server, delivery({ label: '💥'.repeat(100), padding: 300_000 })))

  it('answers 401 to a tampered delivery', async () => {
    const one = delivery()
    const body = one.body.replace('1.50', '9.50')
    expect(await send(server, { ...one, body })).toBe('401 BAD_SIGNATURE')
    await expectHandled(server)
    expect(runsOf(server, one)).toBe(0)
  })

  it('answers 401 to an unsigned request', async () => {
    const headers = { 'content-type': 'application/json' }
    expect(await send(server, { headers, body: '{}' })).toBe('401 BAD_SIGNATURE')
  })

  it('answers 500 when the handler throws', async () => {
    expect(await send(server, delivery({ label: 'fails' }))).toBe('500 HANDLER_ERROR')
    await expect.poll(server.log).toContain('HANDLER_ERROR')
  })
}
