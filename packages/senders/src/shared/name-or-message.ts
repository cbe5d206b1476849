/** Gives an event's name, or `message` if it has none, so that it can still reach a handler. */
export const nameOrMessage = (name: unknown): string =>
  typeof name === 'string' && name ? name : 'message'
