/** Whether a value can have fields of its own: an object, a list or a function. */
export const hasFields = (value: unknown): value is Record<PropertyKey, unknown> =>
  (typeof value === 'object' && value !== null) || typeof value === 'function'

/** The value at a path of keys in any value, or `undefined` if there is none. */
export const fieldOf = (value: unknown, ...path: PropertyKey[]): unknown =>
  path.reduce((owner, key) => (hasFields(owner) ? owner[key] : undefined), value)
