import { parseJson } from '@plugwire/core'

/** A receiver takes only an object for a body. As a class, this can't be mistaken for a user's own. */
class Wrapped {
  constructor(readonly value: unknown) {}
}

/** A `parse` for bodies that users design. Other JSON than an object, or text, becomes `{ value }`. */
export function parseAnyBody(text: string): unknown {
  try {
    const value = parseJson(text)
    return typeof value === 'object' && value && !Array.isArray(value) ? value : new Wrapped(value)
  } catch {
    return new Wrapped(text)
  }
}

/** Gives what was sent, from a body that {@link parseAnyBody} made. */
export const wholeBody = (body: Record<string, unknown>): unknown =>
  body instanceof Wrapped ? body.value : body
