import { PlugwireError } from '../errors'
import type { Sender } from '../sender'
import { ignoreRejection, isPending, namesIn } from '../values'

/**
 * Wraps a function whose result is used at once. A promise from it would be taken for the value,
 * and its rejection would end the process, so it becomes an error.
 */
export const synchronous =
  <A, B, Result>(name: string, call: (a?: A, b?: B) => Result) =>
  (a?: A, b?: B): Result => {
    const result = call(a, b)
    if (!isPending(result)) return result
    ignoreRejection(result)
    throw new PlugwireError('HANDLER_ERROR', `${name} must not be async`)
  }

/** Gives the sender with each of its functions so wrapped. It may be a class's instance. */
export const synchronousSender = (sender: Sender): Sender =>
  Object.fromEntries(
    namesIn(sender).map((name) => {
      const value: unknown = Reflect.get(sender, name)
      const isFunction = typeof value === 'function'
      return [name, isFunction ? synchronous(`The sender's ${name}`, value.bind(sender)) : value]
    }),
  ) as unknown as Sender
