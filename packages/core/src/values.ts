/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>

/** The longest delay that `setTimeout` takes; a longer one fires at once. */
export const MAX_TIMER_MS = 2 ** 31 - 1

/** Whether a value is an object with named fields: not null and not an array. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Whether a value is a string with something in it. */
export const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

/** Whether a value has to be awaited. */
export const isPending = <T>(value: Awaitable<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === 'function'

/** A value's fields, or none if it is not an object. */
export const fieldsOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {})

/** Passes a value on at once, or a promise's value when it comes. */
export const andThen = <T, U>(
  value: Awaitable<T>,
  next: (value: T) => Awaitable<U>,
): Awaitable<U> => (isPending(value) ? value.then(next) : next(value))
