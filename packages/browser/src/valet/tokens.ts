import { withDeadline } from '~shared/deadline'
import { ValetError } from './errors'
import { backoff, MAX_TIMER_MS } from './timing'

/** The user's token, fetched when it is needed. */
export interface Tokens {
  /** Rejects with `TOKEN_FAILED`, or with the signal's reason. */
  get(signal?: AbortSignal): Promise<string>
  /** Forgets this token, unless it has been replaced already. */
  drop(token: string): void
  /** How long until the token should be replaced. */
  freshFor(): number
}

const REFRESH_AHEAD_MS = 300_000
const ASSUMED_LIFE_MS = 900_000

/** Reads a JWT's claims without checking them. Gives none if it is not a JWT. */
export function claimsOf(token: string): Record<string, unknown> {
  try {
    const payload = `${token.split('.')[1]}`.replace(/-/g, '+').replace(/_/g, '/')
    const claims: unknown = JSON.parse(atob(payload))
    return typeof claims === 'object' ? { ...claims } : {}
  } catch {
    return {}
  }
}

/** Caches what `fetchJwt` gives. Callers that overlap share one call, and its deadline. */
export function createTokens(fetchJwt: () => string | Promise<string>, timeoutMs: number): Tokens {
  let current: string | undefined
  let expiresAt = 0
  let staleAt = 0
  let shortLived = 0
  let call: { token: Promise<string>; deadline: number } | undefined

  const accept = (given: unknown): string => {
    const token = typeof given === 'string' ? given.trim() : ''
    // Checked here, because `fetch` would quote a bad header in its own error.
    if (!/^[\w.~+/=-]+$/.test(token)) throw new Error('It must give the token as a string')
    const now = Date.now()
    expiresAt = Number(claimsOf(token).exp) * 1000 || now + ASSUMED_LIFE_MS
    const life = expiresAt - now
    const useFor = life > REFRESH_AHEAD_MS ? life - REFRESH_AHEAD_MS : life / 2
    // Tokens can be stale from the start: short ones, or any if this device's clock is ahead.
    shortLived = useFor < 60_000 ? shortLived + 1 : 0
    staleAt = now + Math.max(useFor, backoff(shortLived + 2))
    current = token
    return token
  }

  return {
    async get(signal) {
      if (signal?.aborted) throw signal.reason
      if (current && Date.now() < staleAt) return current
      if (!call || call.deadline <= Date.now()) {
        const token = (async () => accept(await fetchJwt()))()
        const settle = (): void => {
          if (call?.token === token) call = undefined
        }
        token.then(settle, settle)
        call = { token, deadline: Date.now() + timeoutMs }
      }
      const shared = call
      const ms = Math.min(shared.deadline - Date.now(), MAX_TIMER_MS)
      const late = (): Error => new Error(`It timed out after ${timeoutMs} ms`)
      try {
        return await withDeadline({ ms, late, signal }, () => shared.token)
      } catch (cause) {
        if (signal?.aborted) throw signal.reason
        // An early refresh that fails is no reason to give up a token that still works.
        if (current && Date.now() < expiresAt) return current
        const why = (cause as Error | undefined)?.message ?? ''
        throw new ValetError('TOKEN_FAILED', `fetchJwt failed. ${why}`, { cause })
      } finally {
        if (call === shared && !signal?.aborted) call = undefined
      }
    },
    drop(token) {
      if (token === current) current = undefined
    },
    freshFor: () => staleAt - Date.now(),
  }
}
