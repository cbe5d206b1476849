import assert from 'node:assert/strict'
import { test } from 'node:test'
import { tether } from 'plugwire/core/senders'
import { createDelivery } from 'plugwire/core/testing'
import { createApp } from '../src/app'
import { serve } from '../src/serve'

test('serves a script that a sandboxed frame may load, and hears of a session', async (t) => {
  const notes: string[] = []
  const { url, close } = await serve(
    createApp('a secret', (text) => notes.push(text)),
    0,
    '127.0.0.1',
  )
  t.after(close)
  assert.match(await (await fetch(url)).text(), /page\.js/)
  const script = await fetch(`${url}/page.js`)
  assert.equal(script.headers.get('access-control-allow-origin'), '*')
  assert.match(await script.text(), /tether:ready/)

  const data = { moduleSessionId: 's1', lobbyId: 'l1', participants: [{}, {}] }
  const { headers, rawBody } = await createDelivery({
    sender: tether,
    secret: 'a secret',
    event: 'session:created',
    data,
  })
  await fetch(`${url}/hook`, { method: 'POST', headers, body: rawBody })
  assert.deepEqual(notes, ['A session of 2'])
})
