import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createReceiver } from '@plugwire/core'
import { mushi } from '@plugwire/core/senders'
import { createDelivery } from '@plugwire/core/testing'
import { startProxy } from '@plugwire/servers'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { storeConformance } from '../src/conformance'

const SECRET = 'a-secret-for-tests'

/** A receiver with a spy for a handler. `send` gives the status, or a failure's code. */
export function receiverOn(options, run = () => {}) {
  const handler = vi.fn(run)
  const logger = { warn: vi.fn(), error: vi.fn() }
  const { sender = mushi } = options
  const receiver = createReceiver({
    name: 'test',
    sender,
    secret: SECRET,
    on: { '*': handler },
    logger,
    ...options,
  })
  async function send(deliveryId = randomUUID(), data = {}, event = 'a') {
    const delivery = await createDelivery({ sender, secret: SECRET, event, deliveryId, data })
    const { status, body } = await receiver(delivery)
    return body.error?.code ?? status
  }
  const lastError = () => `${logger.error.mock.lastCall[0].err}`
  return { receiver, handler, logger, send, lastError }
}

/** Keeps a server for the whole file. Its fields are there once the tests run. */
export function useServer(start) {
  const server = {}
  beforeAll(async () => void Object.assign(server, await start()), 90_000)
  afterAll(() => server.stop?.())
  return server
}

export async function proxyTo(port) {
  const proxy = await startProxy(port)
  onTestFinished(proxy.stop)
  return proxy
}

export function tempFile() {
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return join(folder, 'deliveries.db')
}

export function conforms(title, create, options = undefined) {
  describe.concurrent(`${title} conforms`, () => {
    for (const { name, run } of storeConformance(create, options)) it(name, run)
  })
}

/** The receiver gives up after 4 s, and says so; the test does not time it. */
export async function expectOutage({ send, handler }, { begin, end }) {
  expect(await send('before')).toBe(200)
  await begin()
  expect(await send('during')).toBe('UNAVAILABLE')
  await end()
  await expect.poll(() => send('during'), { timeout: 25_000, interval: 100 }).toBe(200)
  expect(await send('before')).toBe(200)
  expect(handler.mock.calls.map(([event]) => event.deliveryId)).toEqual(['before', 'during'])
}

export async function expectTwoRoundTrips({ send }, count) {
  await send()
  const before = count()
  for (let n = 0; n < 10; n++) expect(await send()).toBe(200)
  expect(count() - before).toBe(20)
}

export function deferred() {
  const parts = {}
  parts.promise = new Promise((resolve) => Object.assign(parts, { resolve }))
  return parts
}
