import { hasRedis, NO_REDIS } from '@plugwire/servers'

/** Vitest's global set-up. The warning comes at the end, where it is seen. */
export function setup() {
  if (!hasRedis && process.env.CI === 'true') throw new Error(NO_REDIS)
  return () => {
    if (!hasRedis) console.warn(`\nNOT TESTED: ${NO_REDIS}\n`)
  }
}
