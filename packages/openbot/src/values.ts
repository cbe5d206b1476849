import { types } from 'node:util'

export { fieldOf, hasFields } from '~shared/fields'

/** Whether a value is an Error, even one that was made in another realm, such as a `vm` context. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || types.isNativeError(value)
