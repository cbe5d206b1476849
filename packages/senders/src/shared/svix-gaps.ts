import { HOUR, MINUTE } from './time'

/** The seconds between the 8 attempts that Svix makes. */
export const SVIX_GAPS: readonly number[] = [
  5,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  10 * HOUR,
]
