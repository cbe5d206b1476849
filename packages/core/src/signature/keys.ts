import { hmacKey } from '#crypto'
import { toBytes } from '../bytes'
import type { Hash, Key } from '../crypto/types'
import { rethrowOurFault } from '../errors'
import type { Sender } from '../sender'

/**
 * A secret, or several while one is being rotated. `undefined` is in the type so that
 * `process.env.X` fits, and is refused at run time.
 */
export type Secrets = string | undefined | readonly (string | undefined)[]

/** Gives the keys to try, or none if any secret is unusable. */
export type Keyring<K> = (sender: Sender, secrets: unknown) => K[]

const MAX_CACHED_SECRETS = 1000

/** Prepares each secret's keys once. The cache is emptied when it is full. */
export function createKeyring<K>(prepare: (bytes: Uint8Array, hash?: Hash) => K): Keyring<K | Key> {
  const cache = new Map<string, Pick<Sender, 'key' | 'hash'> & { keys: (K | Key)[] }>()

  function decode(sender: Sender, secret: string): (K | Key)[] {
    try {
      const key = sender.key ? sender.key(secret) : toBytes(secret)
      return 'verify' in key ? [key] : key.length ? [prepare(key, sender.hash)] : []
    } catch (error) {
      rethrowOurFault(error)
      // The decoder's error may quote the secret, so it goes no further.
      return []
    }
  }

  function keysOf(sender: Sender, secret: unknown): (K | Key)[] {
    if (typeof secret !== 'string') return []
    const cached = cache.get(secret)
    if (cached && cached.key === sender.key && cached.hash === sender.hash) return cached.keys

    const trimmed = secret.trim()
    const keys = trimmed ? decode(sender, trimmed) : []
    if (keys.length && trimmed !== secret) keys.unshift(...decode(sender, secret))
    if (cache.size >= MAX_CACHED_SECRETS) cache.clear()
    cache.set(secret, { key: sender.key, hash: sender.hash, keys })
    return keys
  }

  return (sender, secrets) => {
    if (!Array.isArray(secrets)) return keysOf(sender, secrets)
    const keys = secrets.map((secret) => keysOf(sender, secret))
    return keys.every((forms) => forms.length) ? keys.flat() : []
  }
}

/** The keyring on this platform's crypto. */
export const keysFor: Keyring<Key> = /* @__PURE__ */ createKeyring(hmacKey)

/** Each form of each usable secret, in the order in which they are tried. */
export const formsOf = (secrets: unknown): Set<string> =>
  new Set([secrets as string].flat().flatMap((secret) => [secret.trim(), secret]))
