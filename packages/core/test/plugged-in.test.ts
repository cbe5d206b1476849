// Vitest fails the run on an unhandled rejection, so each case here also checks that there is none.
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import { memoryStore } from '../src'
import { mushi } from '../src/senders'
import { mushiRequest, OK, setUp } from './support'

const FAULTS = {
  throws() {
    throw new Error('broken')
  },
  rejects: () => Promise.reject(new Error('broken')),
  'throws what is no error'() {
    throw undefined
  },
}

const withStore = (step) => (fault) => ({ store: { ...memoryStore(), [step]: fault } })
const inSender = (part) => (fault) => ({ sender: { ...mushi, [part]: fault } })

/** Each place, and whether a fault there leaves the delivery handled. */
const PLACES = [
  ['secret', (secret) => ({ secret }), false],
  ['now', (now) => ({ now }), false],
  ['a schema', (validate) => ({ schemas: { '*': { '~standard': { validate } } } }), false],
  ['the store function', (store) => ({ store }), false],
  ['claim', withStore('claim'), false],
  ['complete', withStore('complete'), true],
  ['the queue function', (queue) => ({ queue }), false],
  ['send', (send) => ({ queue: { send } }), false],
  ['onOutcome', (onOutcome) => ({ onOutcome }), true],
  ['logger', (fault) => ({ logger: { warn: fault, error: fault }, typo: 1 }), true],
  ['waitUntil', (fault) => ({ on: { '*': (_e, t) => t.waitUntil(sleep(1).then(fault)) } }), true],
  ...['readSignature', 'signedPrefix', 'parse', 'readEvent', 'handshake', 'readTimestamp']
    .concat('broaderName', 'needsReply', 'readScope', 'acknowledge')
    .map((part) => [`the sender's ${part}`, inSender(part), false]),
]

describe.each(Object.entries(FAULTS))('code that %s', (_how, fault) => {
  it.each(PLACES)('as %s gets an answer', async (_place, optionsWith, isHandled) => {
    const { receiver } = setUp({ name: 'hook', ...optionsWith(fault) })
    const { status } = await receiver(mushiRequest())
    expect(status === 200).toBe(isHandled)
    await receiver.close()
  })
})

it("answers 500 and not 4xx if a sender's function is async, and says so", async () => {
  const sender = { ...mushi, readEvent: async (...args) => mushi.readEvent(...args) }
  const { receiver, logger } = setUp({ sender })
  expect((await receiver(mushiRequest())).status).toBe(500)
  expect(logger.error.mock.calls[0][1]).toContain('readEvent must not be async')
})

it('gives env to each function that may need a binding', async () => {
  const env = { SECRET: 'a-secret-for-tests', STORE: memoryStore(), QUEUE: { send: vi.fn() } }
  const options = {
    name: 'hook',
    secret: ({ env }) => env.SECRET,
    store: async (_context, { env }) => env.STORE,
    queue: (_context, { env }) => env.QUEUE,
  }
  const { receiver, handler } = setUp(options, (_e, tools) => tools.waitUntil(sleep(1)))
  expect(await receiver({ ...mushiRequest(), env })).toEqual(OK)

  const waitUntil = vi.fn()
  await receiver.run(env.QUEUE.send.mock.calls[0][0], 'job', { env, waitUntil })
  expect(handler.mock.calls[0][1]).toMatchObject({ env, context: 'job' })
  expect(waitUntil.mock.calls).toEqual([[expect.any(Promise)]])
})
