/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>

/** Whether a value is text with something in it. */
export const isText = (value: unknown): value is string =>
  typeof value === 'string' && value.trim() !== ''

/** Whether a value is an object and not a list. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Whether a value can be called. */
export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function'

/** Shows a name in a message, where it can't be taken for the message's own words. */
export const quote = (name: unknown): string => JSON.stringify(String(name))

export { fieldOf, hasFields } from '~shared/fields'
