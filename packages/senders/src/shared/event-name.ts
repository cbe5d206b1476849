/** Gives the first candidate that is a name, and `message` for an event that has none. */
export const eventName = (...candidates: unknown[]): string =>
  candidates.find((one): one is string => typeof one === 'string' && one !== '') ?? 'message'
