// What the tests of senders with key pairs and tokens share. Nothing here uses Plugwire's signing.
import { createHmac, type KeyObject, sign } from 'node:crypto'
import { createReceiver } from '@plugwire/core'
import { generate } from 'selfsigned'
import { vi } from 'vitest'

export const NOW = Date.UTC(2026, 5, 1, 12)
export const SECONDS = NOW / 1000

/** A real X.509 certificate and its private key, as PEM. */
export async function makeCertificate(commonName: string) {
  const made = await generate([{ name: 'commonName', value: commonName }], { algorithm: 'sha256' })
  return { certificate: made.cert, privateKey: made.private }
}

/** A `fetch` that answers with a text, or with whatever a function gives. */
export const serving = (answer: string | ((url: string) => string | Response)) =>
  vi.fn(async (url: string, _init: RequestInit) => {
    const given = typeof answer === 'string' ? answer : answer(url)
    return typeof given === 'string' ? new Response(given) : given
  })

/** A receiver that records its events and its log. `post` gives the status. */
export function open(options: object) {
  const events = []
  const lines: string[] = []
  const write = (...parts: unknown[]) => lines.push(parts.join(' '))
  const receiver = createReceiver({
    now: () => NOW,
    logger: { warn: write, error: write },
    on: { '*': (event) => void events.push(event) },
    ...options,
  })
  const post = async (request) => (await receiver(request)).status
  return { post, events, log: () => lines.join('\n') }
}

/** A JWT, signed with HMAC for a text or bytes and with RSA for a key. */
export function makeJwt(header: object, claims: object, key: string | KeyObject, hash = 'sha256') {
  const data = [header, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.')
  const signature =
    typeof key === 'string'
      ? createHmac(hash, key).update(data).digest()
      : sign(hash, Buffer.from(data), key)
  return `${data}.${signature.toString('base64url')}`
}

/** Moves the clock that the cache of keys goes by. */
export function skip(ms: number): void {
  vi.setSystemTime(Date.now() + ms)
}
