import type { Key } from '../crypto/types'
import { PlugwireError } from '../errors'
import { type HeadersInput, headerReader, isHeaders } from '../headers'
import { warnOnce } from '../logger'
import { keysFor, missingSecret } from '../signature/keys'
import { type Awaitable, isRecord } from '../values'
import { attempt } from './attempt'
import type { SecretHeaders } from './options'
import type { Settings } from './settings'

/** Finds the keys for one request, and whose they are. */
export type KeyFinder = (
  headers: HeadersInput,
  context: unknown,
) => Awaitable<{ keys: Key[]; tenant?: string | undefined }>

/** Throws at once for a fixed secret that is unusable. A function's is checked per request. */
export function createKeyFinder({ sender, secret, log }: Settings): KeyFinder {
  const warnPadded = warnOnce(log, 'A secret has whitespace around it, so it is tried both ways')
  const prepare = (secrets: unknown): Key[] => {
    const keys = keysFor(sender, secrets, warnPadded)
    if (!keys.length) throw missingSecret()
    return keys
  }

  if (typeof secret !== 'function') {
    const fixed = { keys: prepare(secret) }
    return () => fixed
  }
  return async (headers, context) => {
    const found = await attempt('MISSING_SECRET', 'The secret function', () =>
      secret({ headers: forSecretFunction(headers), context }),
    )
    if (found === null) throw new PlugwireError('BAD_SIGNATURE', 'unknown_tenant')
    return isRecord(found)
      ? { keys: prepare(found.secret), tenant: found.tenant }
      : { keys: prepare(found) }
  }
}

function forSecretFunction(headers: HeadersInput): SecretHeaders {
  const header = headerReader(headers)
  const names = isHeaders(headers) ? [...headers.keys()] : Object.keys(headers)
  const record = Object.fromEntries(names.map((name) => [name.toLowerCase(), header(name)]))
  const get = (name: string): string | null => header(name) ?? null
  return Object.defineProperty(record, 'get', { value: get }) as SecretHeaders
}
