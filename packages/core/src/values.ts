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

/**
 * `await`, but a value that is ready goes on at once. Most steps of a delivery wait for nothing, and
 * as async functions they cost more than its HMAC does.
 */
export const andThen = <T, U>(
  value: Awaitable<T>,
  next: (value: T) => Awaitable<U>,
): Awaitable<U> => (isPending(value) ? value.then(next) : next(value))

/** A value's fields, or none if it is not an object. */
export const fieldsOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {})

/** Keeps a promise that nobody will await from becoming an unhandled rejection. */
export function ignoreRejection(value: unknown): void {
  if (isPending(value)) value.then(undefined, () => {})
}

/** Whether a value is a `Response`, from this realm or from a library. */
export const isResponse = (value: unknown): value is Response =>
  isRecord(value) && typeof value.ok === 'boolean' && typeof value.arrayBuffer === 'function'

/** A value's built-in kind, such as `Map` or `AsyncGenerator`, in any realm. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** The names of an object's fields, and of those that it inherits from anything but `Object`. */
export function namesIn(object: object): string[] {
  const names = Object.keys(object)
  let layer = Object.getPrototypeOf(object)
  // The last prototype is Object's own, of whichever realm.
  while (layer && Object.getPrototypeOf(layer)) {
    names.push(...Object.getOwnPropertyNames(layer))
    layer = Object.getPrototypeOf(layer)
  }
  return names.filter((name) => name !== 'constructor')
}
