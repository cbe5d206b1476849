import assert from 'node:assert/strict'
import { test } from 'node:test'
import { mushi } from 'plugwire/core/senders'
import { createDelivery } from 'plugwire/core/testing'
import { receiverFor } from '../src/receiver'
import { listen } from '../src/server'

test('handles a signed delivery once, and refuses a forged one', async (t) => {
  const notes: string[] = []
  const { port, close } = await listen(
    receiverFor('a secret', (text) => notes.push(text)),
    0,
    '127.0.0.1',
  )
  t.after(close)

  async function post(secret: string): Promise<number> {
    const data = { report: { id: 'r1' }, classification: { severity: 'high' } }
    const { headers, rawBody } = await createDelivery({
      sender: mushi,
      secret,
      event: 'report.classified',
      deliveryId: 'd1',
      data,
    })
    return (
      await fetch(`http://127.0.0.1:${port}/hook`, { method: 'POST', headers, body: rawBody })
    ).status
  }
  assert.deepEqual(
    [await post('a guess'), await post('a secret'), await post('a secret')],
    [401, 200, 200],
  )
  assert.deepEqual(notes, ['A high report: r1'])
})
