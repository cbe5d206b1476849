import { hmacKey } from '#crypto'
import { toBytes } from '../bytes'
import type { Key } from '../crypto/types'
import { PlugwireError } from '../errors'
import type { Sender } from '../sender'

/**
 * A secret, or several while one is being rotated. `undefined` is in the type so that
 * `process.env.X` fits, and is refused at run time.
 */
export type Secrets = string | undefined | readonly (string | undefined)[]

/** Gives the keys to try, or none if any secret is unusable. `onPadded` hears of whitespace. */
export type Keyring<K> = (sender: Sender, secrets: unknown, onPadded?: () => void) => K[]

const MAX_CACHED_SECRETS = 1000

/** Prepares each secret's keys once. The cache is emptied when it is full. */
export function createKeyring<K>(prepare: (bytes: Uint8Array) => K): Keyring<K | Key> {
  const caches = new WeakMap<object, Map<string, (K | Key)[]>>()

  const keysOf = (sender: Sender, secret: unknown, onPadded?: () => void): (K | Key)[] => {
    if (typeof secret !== 'string') return []
    const trimmed = secret.trim()
    if (!trimmed) return []
    if (trimmed !== secret) onPadded?.()

    const toKeyBytes = sender.key ?? toBytes
    const cache = caches.get(toKeyBytes) ?? new Map<string, (K | Key)[]>()
    let keys = cache.get(secret)
    if (!keys) {
      const decode = (text: string): (K | Key)[] => {
        try {
          const key = toKeyBytes(text)
          return 'verify' in key ? [key] : key.length ? [prepare(key)] : []
        } catch {
          // The decoder's error may quote the secret, so it goes no further.
          return []
        }
      }
      keys = decode(trimmed)
      if (keys.length && trimmed !== secret) keys.unshift(...decode(secret))
      if (cache.size >= MAX_CACHED_SECRETS) cache.clear()
      caches.set(toKeyBytes, cache.set(secret, keys))
    }
    return keys
  }

  return (sender, secrets, onPadded) => {
    if (!Array.isArray(secrets)) return keysOf(sender, secrets, onPadded)
    const keys = secrets.map((secret) => keysOf(sender, secret, onPadded))
    return keys.every((forms) => forms.length) ? keys.flat() : []
  }
}

/** The keyring on this platform's crypto. */
export const keysFor: Keyring<Key> = /* @__PURE__ */ createKeyring(hmacKey)

/** The error for a secret that gave no keys. */
export const missingSecret = (): PlugwireError =>
  new PlugwireError(
    'MISSING_SECRET',
    'A secret is missing, empty or malformed. Is its environment variable set?',
  )
