import type { Claim } from '@plugwire/core'

/** Makes a claim with an owner that no other has. */
export function newClaim(leaseMs: number): Claim {
  // Node 18 has no global crypto. An owner has to be unique, but not secret.
  const owner = globalThis.crypto?.randomUUID() ?? `${Math.random()}-${Math.random()}`
  return { owner, leaseMs }
}

/** Reads a claim's result from the owner in the key's row, which is null once it is done. */
export function resultOf<Mine extends Claim>(
  owner: unknown,
  mine: Mine,
): Mine | 'done' | 'running' {
  if (owner === null) return 'done'
  return owner === mine.owner ? mine : 'running'
}
