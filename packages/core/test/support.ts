import { createHmac } from 'node:crypto'
import { createServer } from 'node:http'
import { onTestFinished, vi } from 'vitest'
import { createReceiver } from '../src'
import { mushi } from '../src/senders'

export const SECRET = 'a-secret-for-tests'

/** Signs with node:crypto directly, so that the tests do not lean on `sign`. */
export const hmac = (secret, prefix, body, encoding = 'hex') =>
  createHmac('sha256', secret).update(prefix).update(body).digest(encoding)

export const mushiBody = (fields = {}) =>
  JSON.stringify({
    event: 'test.delivery',
    deliveryId: 'd-1',
    occurredAt: '2026-01-02T03:04:05.000Z',
    projectId: 'p-1',
    pluginSlug: 'pager',
    data: { test: true },
    ...fields,
  })

export const mushiRequest = (rawBody = mushiBody(), { secret = SECRET, t = Date.now() } = {}) => ({
  headers: { 'x-mushi-signature': `t=${t},v1=${hmac(secret, `${t}.`, rawBody)}` },
  rawBody,
})

export const tetherBody = (fields = {}) =>
  JSON.stringify({ event: 'session:created', payload: { lobbyId: 'l' }, moduleId: 'm', ...fields })

export const tetherRequest = (
  rawBody = tetherBody(),
  { secret = SECRET, t = Math.floor(Date.now() / 1000) } = {},
) => ({
  headers: {
    'x-tether-signature': `sha256=${hmac(secret, `${t}.`, rawBody)}`,
    'x-tether-timestamp': `${t}`,
  },
  rawBody,
})

export const spyLogger = () => ({ warn: vi.fn(), error: vi.fn() })

/** A Mushi receiver with a spy as its fallback handler. */
export function setUp(options = {}, run = () => {}) {
  const handler = vi.fn(run)
  const logger = spyLogger()
  const outcomes = []
  const receiver = createReceiver({
    sender: mushi,
    secret: SECRET,
    on: { '*': handler },
    logger,
    onOutcome: (outcome) => outcomes.push(outcome),
    ...options,
  })
  return { receiver, handler, logger, outcomes }
}

export const OK = { status: 200, body: { ok: true } }

export const failure = (status, code) => ({
  status,
  body: { ok: false, error: { code } },
  ...(status === 503 && { headers: { 'retry-after': '5' } }),
})

export function deferred() {
  const parts = {}
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }))
  return parts
}

/** Serves on a free loopback port until the test ends. */
export async function listen(listener) {
  const server = createServer(listener)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}
