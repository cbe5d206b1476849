import { PlugwireError } from '@plugwire/core'

/** The version of the SQL tables' layout. A change needs a migration from every earlier one. */
export const FORMAT = 1

/** How many expired rows each completed delivery removes, at most. */
export const SWEEP_ROWS = 100

/** Refuses tables that this release could misread. */
export function expectFormat(version: unknown): void {
  if (Number(version) === FORMAT) return
  throw new PlugwireError(
    'UNAVAILABLE',
    `plugwire_deliveries has format ${Number(version)}, and this release reads format ${FORMAT}. Upgrade Plugwire`,
  )
}
