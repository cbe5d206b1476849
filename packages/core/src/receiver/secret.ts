import { hmacKey } from '#crypto'
import { attempt } from '../attempt'
import type { Key } from '../crypto/types'
import { explained, PlugwireError } from '../errors'
import { type HeadersInput, headerReader, isHeaders } from '../headers'
import { type Log, warnOnce } from '../logger'
import type { Sender } from '../sender'
import { createKeyring } from '../signature/keys'
import { suspicionOf, whyUnusable } from '../signature/secret-advice'
import { type Awaitable, isRecord } from '../values'
import type { SecretFunction, SecretHeaders } from './options'
import type { ReceiverRequest } from './types'

/** The keys for one request, and whose they are. */
export interface FoundKeys {
  keys: Key[]
  tenant?: string | undefined
  /** What the keys were made from, for the advice if none matches. */
  secrets: unknown
}

/** Finds a request's keys. `null` means an unknown tenant. */
export type KeyFinder = (request: ReceiverRequest) => Awaitable<FoundKeys | null>

const UNUSABLE = 'A secret is missing, empty or malformed. Is its environment variable set?'

/** Throws at once for a fixed secret that is unusable. A function's is checked per request. */
export function createKeyFinder(sender: Sender, secret: unknown, log: Log): KeyFinder {
  const keysFor = createKeyring(hmacKey)
  const warnPadded = warnOnce(log, 'A secret has whitespace around it, so it is tried both ways')

  function prepare(secrets: unknown, tenant?: string): FoundKeys {
    const keys = keysFor(sender, secrets)
    if (!keys.length) throw explained('MISSING_SECRET', UNUSABLE, whyUnusable(sender, secrets))
    if ([secrets as string].flat().some((one) => one !== one.trim())) warnPadded()
    return { keys, tenant, secrets }
  }

  if (typeof secret === 'function') {
    return async ({ headers, context, env }) => {
      const found = await attempt('MISSING_SECRET', 'The secret function', () =>
        (secret as SecretFunction)({ headers: forUser(headers), context, env }),
      )
      if (found === null) return null
      return isRecord(found) ? prepare(found.secret, found.tenant) : prepare(found)
    }
  }
  // `next build` loads each route, often with no secrets set.
  if (globalThis.process?.env?.NEXT_PHASE === 'phase-production-build') return () => prepare(secret)
  if (!secret && sender.handshakes?.precedeSecret) {
    log('warn', `There is no secret yet, so only ${sender.name}'s handshake will succeed`)
    return () => prepare(secret)
  }
  if (!keysFor(sender, secret).length) {
    const later = 'To read it for each request, pass a function: secret: () => …'
    throw new PlugwireError('MISSING_SECRET', `${whyUnusable(sender, secret)} ${later}`)
  }
  const fixed = prepare(secret)
  const suspicion = suspicionOf(sender, secret)
  if (suspicion) log('warn', suspicion)
  return () => fixed
}

/** Gives headers in the one form that the user's functions get on every framework. */
export function forUser(headers: HeadersInput): SecretHeaders {
  const header = headerReader(headers)
  const names = isHeaders(headers) ? [...headers.keys()] : Object.keys(headers)
  const record = Object.fromEntries(names.map((name) => [name.toLowerCase(), header(name)]))
  const get = (name: string): string | null => header(name) ?? null
  return Object.defineProperty(record, 'get', { value: get }) as SecretHeaders
}
