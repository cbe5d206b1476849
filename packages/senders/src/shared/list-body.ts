// A parsed body must be an object, so one that is a list travels under a key that no JSON can have.
const LIST = Symbol('list')

/** Makes a parsed body of a list of events. */
export const wrapList = (list: unknown[]): Record<string, unknown> => ({ [LIST]: list })

/** A sender's `splitBatch`: gives the list that `wrapList` was given, and nothing for other bodies. */
export const unwrapList = (body: Record<string, unknown>): unknown => Reflect.get(body, LIST)
