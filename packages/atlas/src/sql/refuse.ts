import { AtlasError, ensure } from '../errors'

/** Refuses the query unless the condition holds. */
export function allow(holds: unknown, reason: string): asserts holds {
  ensure(holds, 'QUERY_REJECTED', reason)
}

/** Refuses the query. */
export function refuse(reason: string): never {
  throw new AtlasError('QUERY_REJECTED', reason)
}
