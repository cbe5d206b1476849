/** Throws unless the condition holds. The other arguments make the error. */
export type Assertion<Details extends unknown[]> = (
  holds: unknown,
  ...details: Details
) => asserts holds

/** Makes the {@link Assertion} that throws one package's kind of error. */
export const assertionOf =
  <Details extends unknown[]>(toError: (...details: Details) => Error): Assertion<Details> =>
  (holds, ...details) => {
    if (!holds) throw toError(...details)
  }
