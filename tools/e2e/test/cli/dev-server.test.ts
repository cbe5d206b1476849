import { once } from 'node:events'
import { reply } from '@plugwire/core'
import { nodeHandler } from '@plugwire/core/node'
import { expect, it, vi } from 'vitest'
import { hookAt, plugwire, startDev } from '../support/cli'
import { SECRET, spyReceiver } from '../support/deliveries'
import { connectToDev } from '../support/dev'
import { keysOf, SENDERS } from '../support/senders'
import { listen } from '../support/servers'

const connect = (secret = SECRET) => connectToDev([], { env: { PLUGWIRE_SECRET: secret } })

const draft = (port, sender = 'mushi') => ({ sender, to: hookAt(port), event: 'a', data: '{}' })

it('signs nothing without its own host, its own origin and the token', async () => {
  const { call, outcomeOf, origin, token } = await connect()
  const listener = vi.fn((_, response) => response.end())
  const body = draft(await listen(listener))
  const authorization = `Bearer ${token}`
  for (const [headers, status] of [
    [{}, 401],
    [{ authorization: `Bearer ${(await startDev()).token}` }, 401],
    [{ authorization, origin: 'null' }, 403],
    [{ authorization, origin: 'http://127.0.0.1:1' }, 403],
    [{ authorization, host: `example.test:${new URL(origin).port}` }, 403],
  ]) {
    expect((await call('/deliveries', body, headers)).status).toBe(status)
    expect((await call('/deliveries', undefined, headers)).status).toBe(status)
  }
  await outcomeOf('/deliveries', body)
  expect(listener).toHaveBeenCalledTimes(1)
})

it('gives the token and the secret to no page', async () => {
  const { call, outcomeOf, origin, token } = await connect()
  const page = await fetch(origin)
  expect(page.headers.get('content-security-policy')).toContain("frame-ancestors 'none'")
  const port = await listen((_, response) => response.end(SECRET))
  const all = [
    await page.text(),
    await (await fetch(`${origin}/page.js`)).text(),
    (await call('/setup')).body,
    JSON.stringify(await outcomeOf('/deliveries', draft(port))),
  ].join()
  expect([all.includes(token), all.includes(SECRET)]).toEqual([false, false])
})

it('starts with no secret, and says so when asked to sign', async () => {
  const { call } = await connect('')
  const { status, body } = await call('/deliveries', draft(await listen(() => {})))
  expect([status, body]).toEqual([400, expect.stringContaining('There is no secret')])
})

it('says when its port is taken, and ends cleanly on Ctrl+C', async () => {
  const { origin, child } = await startDev()
  const { code, err } = await plugwire(`dev --port ${new URL(origin).port}`)
  expect([code, err]).toEqual([1, expect.stringContaining('Pass another --port')])
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([0, null])
})

it.each([
  ['tether', 503, [0, 1, 6]],
  ['tether', 401, [0]],
  ['mushi', 401, [0, 30, 150, 750, 4350]],
  ['github', 500, [0]],
  ['stripe', 500, [0, 3600, 7200, 14_400]],
  ['standardWebhooks', 410, [0]],
  ['paddle', 204, [0, 300, 900]],
])("follows %s's rules after a %i", async (sender, status, times) => {
  const { outcomeOf } = await connect(keysOf(sender).signing)
  const port = await listen((_, response) => response.writeHead(status).end())
  const { state, attempts } = await outcomeOf('/deliveries', draft(port, sender))
  expect([state, attempts.map(({ atSeconds }) => atSeconds)]).toEqual(['refused', times])
})

it.each(Object.keys(SENDERS))(
  "has samples that reach %s's handlers, and repeats that do not",
  async (name) => {
    const { signing, secret } = keysOf(name)
    const { call, outcomeOf } = await connect(signing)
    const { samples } = JSON.parse((await call('/setup')).body).senders.find(
      (one) => one.name === name,
    )
    const events = Object.keys(samples)
    const handled = []
    const on = Object.fromEntries(
      events.map((event) => [event, () => reply({ n: handled.push(event) })]),
    )
    const port = await listen(
      nodeHandler(spyReceiver({ sender: SENDERS[name], secret, on }).receiver),
    )

    for (const event of events) {
      const data = JSON.stringify(samples[event])
      const { id, state } = await outcomeOf('/deliveries', { ...draft(port, name), event, data })
      expect(state).toBe('accepted')
      for (const kind of ['replay', 'duplicate']) await outcomeOf(`/deliveries/${id}`, { kind })
      const forged = await outcomeOf(`/deliveries/${id}`, { kind: 'tamper' })
      expect(forged.attempts).toMatchObject([{ answer: { status: 401 } }])
    }
    // Slack's commands and interactions have no id to tell a repeat by.
    const hasNoId = (event) => name === 'slack' && /^\/|^block_/.test(event)
    expect(handled).toEqual(events.flatMap((event) => Array(hasNoId(event) ? 3 : 1).fill(event)))
  },
)
