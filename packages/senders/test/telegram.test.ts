import { reply } from '@plugwire/core'
import { expect, it } from 'vitest'
import { telegram } from '../src'
import { endpoint } from './support/endpoint'

const SECRET = 'a-secret_token'
const request = (body, token = SECRET) => ({
  headers: { 'X-Telegram-Bot-Api-Secret-Token': token },
  rawBody: JSON.stringify(body),
})

it('names an update after the key beside update_id, and runs it once', async () => {
  const { statuses, seen } = endpoint(telegram, SECRET)
  const poll = request({ update_id: 0, poll: { id: 'p' } })
  await statuses(
    poll,
    poll,
    request({ edited_message: 1, update_id: 1 }),
    request({ update_id: 2 }),
  )
  expect(seen).toMatchObject([
    { event: 'poll', deliveryId: '0', data: { id: 'p' } },
    { event: 'edited_message', deliveryId: '1' },
    { event: 'message', deliveryId: '2' },
  ])
})

it.each(['', SECRET.slice(0, -1), `${SECRET}x`, SECRET.toUpperCase()])(
  'refuses the token %j',
  async (token) => {
    expect(await endpoint(telegram, SECRET).statuses(request({}, token))).toEqual([401])
  },
)

it('calls no bot method unless the handler replies with one', async () => {
  const update = request({ update_id: 1, message: {} })
  const call = { method: 'sendMessage' }
  const answerTo = async (handle) =>
    (await endpoint(telegram, SECRET, { handle }).send(update)).body
  expect(await answerTo(() => call)).toEqual({ ok: true })
  expect(await answerTo(() => reply(call))).toEqual(call)
})

it("refuses the bot's own token at start-up", () => {
  expect(() => endpoint(telegram, '1234:a-bot-token')).toThrow(/API key/)
})
