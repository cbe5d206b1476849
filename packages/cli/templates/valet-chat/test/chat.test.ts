import assert from 'node:assert/strict'
import { test } from 'node:test'
import { ValetClient } from 'plugwire/browser/valet'
import { startValetServer } from 'plugwire/browser/valet-testing'
import { createApp } from '../src/app'
import { serve } from '../src/serve'

test('mints a token that Valet accepts', async (t) => {
  const standIn = await startValetServer()
  t.after(standIn.close)
  const { url, close } = await serve(createApp(standIn), 0, '127.0.0.1')
  t.after(close)

  const config = await (await fetch(`${url}/api/config`)).json()
  const valet = new ValetClient({
    ...config,
    fetchJwt: async () => (await fetch(`${url}/api/jwt`)).text(),
  })
  const session = await valet.startSession()
  const convo = await valet.openConvo(session)
  await convo.send('Hello').finally(() => convo.close())
  assert.equal(standIn.messages(session.convoId)[0]?.content, 'Hello')
})
