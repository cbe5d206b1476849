import { randomUUID } from 'node:crypto'
import { createReceiver, sign } from '@plugwire/core'
import { mushi } from '@plugwire/core/senders'
import { vi } from 'vitest'

export const SECRET = 'a-secret-for-tests'
export const DATA = { title: 'Größe 💥' }

/** A body that both the Mushi and the Tether sender can read. */
export const envelope = (fields) => ({
  event: 'thing.happened',
  deliveryId: randomUUID(),
  data: DATA,
  payload: DATA,
  ...fields,
})

export async function signed(rawBody = JSON.stringify(envelope()), options = {}) {
  const signature = await sign({ sender: mushi, secret: SECRET, rawBody, ...options })
  return { rawBody, headers: { 'content-type': 'application/json', ...signature } }
}

export const tampered = (request) => ({
  ...request,
  rawBody: request.rawBody.replace('thing', 'thong'),
})

export function spyReceiver(options) {
  const handler = vi.fn()
  const logger = { warn: vi.fn(), error: vi.fn() }
  const outcomes = []
  const receiver = createReceiver({
    sender: mushi,
    secret: SECRET,
    on: { 'thing.happened': handler },
    logger,
    onOutcome: (outcome) => outcomes.push(outcome.code ?? outcome.outcome),
    ...options,
  })
  return { receiver, handler, logger, outcomes }
}
