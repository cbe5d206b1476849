import { types } from 'node:util'

/** Whether a value can have fields of its own: an object, a list or a function. */
export const hasFields = (value: unknown): value is Record<PropertyKey, unknown> =>
  (typeof value === 'object' && value !== null) || typeof value === 'function'

/** A field of any value, or `undefined` if it has none. */
export const fieldOf = (value: unknown, key: PropertyKey): unknown =>
  hasFields(value) ? value[key] : undefined

/** Whether a value is an Error, even one that was made in another realm, such as a `vm` context. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || types.isNativeError(value)
