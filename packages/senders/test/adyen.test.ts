import { expect, it } from 'vitest'
import { adyen } from '../src'
import { endpoint, failOnce, mac } from './support/endpoint'

const KEY = Buffer.alloc(32, 0xab)
const SECRET = KEY.toString('hex').toUpperCase()

function item(pspReference, { eventCode = 'AUTHORISATION', success = 'true', note = 'n' } = {}) {
  const text = `${pspReference}::Shop:${note}:0:EUR:${eventCode}:${success}`
  return {
    pspReference,
    merchantAccountCode: 'Shop',
    merchantReference: note,
    amount: { value: 0, currency: 'EUR' },
    eventCode,
    success,
    additionalData: { hmacSignature: mac(KEY, text, 'base64') },
  }
}
const request = (...items) => ({
  rawBody: JSON.stringify({
    live: 'false',
    notificationItems: items.map((one) => ({ NotificationRequestItem: one })),
  }),
})
const inHeader = (rawBody) => ({ headers: { HmacSignature: mac(KEY, rawBody, 'base64') }, rawBody })

it('runs only the item that failed when a batch is retried', async () => {
  const handle = failOnce(({ data }) => data.pspReference === 'b')
  const { send, seen } = endpoint(adyen, SECRET, { handle })
  const batch = request(item('a'), item('b'), item('c'))
  expect((await send(batch)).status).toBe(500)
  expect(await send(batch)).toMatchObject({ status: 200, body: '[accepted]' })
  expect(seen.map(({ data }) => data)).toEqual([...'abcb'].map((id) => item(id)))
  expect(seen[0]).toMatchObject({ event: 'AUTHORISATION', body: { live: 'false' } })
})

it('runs no item unless every item is genuine', async () => {
  const { statuses, seen } = endpoint(adyen, SECRET)
  const bad = [{ ...item('b'), success: 'false' }, { ...item('b'), additionalData: {} }, null]
  const requests = [...bad.map((one) => request(item('a'), one)), request(), { rawBody: 'a=1' }]
  expect(await statuses(...requests)).toEqual(requests.map(() => 401))
  expect(seen).toEqual([])
})

it('tells events apart by their signed fields alone', async () => {
  const { statuses, seen } = endpoint(adyen, SECRET)
  const items = [item('a'), item('a', { eventCode: 'CHARGEBACK' }), item('a', { success: 'false' })]
  await statuses(...[...items, { ...item('a'), eventDate: 'later' }].map((one) => request(one)))
  expect(seen.map(({ data }) => data)).toEqual(items)
})

it('escapes nothing, and lets no colon move between fields', async () => {
  const genuine = item('a', { note: 'x:\\y' })
  const moved = { ...genuine, merchantAccountCode: 'Shop:x', merchantReference: '\\y' }
  const requests = [genuine, moved, { ...genuine, success: ['true'] }].map((one) => request(one))
  expect(await endpoint(adyen, SECRET).statuses(...requests)).toEqual([200, 401, 401])
})

it('verifies the whole body of a webhook that is signed in a header', async () => {
  const { statuses, seen } = endpoint(adyen, SECRET)
  const [one, other] = [1, 2].map((id) => inHeader(`{"type": "a.created", "data": {"id": ${id}}}`))
  const requests = [one, one, other, { ...one, rawBody: other.rawBody }, { rawBody: one.rawBody }]
  expect(await statuses(...requests)).toEqual([200, 200, 200, 401, 401])
  expect(seen).toMatchObject([1, 2].map((id) => ({ event: 'a.created', data: { id } })))
})

it('refuses a key that is not hex at start-up', () => {
  expect(() => endpoint(adyen, 'not-hex')).toThrow(/malformed/)
})
