import { distance } from 'fastest-levenshtein'

/** Ends a command with one message, and no stack. */
export class CommandError extends Error {
  /** 1 for a failed result, and 2 for wrong use. */
  readonly exitCode: 1 | 2

  constructor(exitCode: 1 | 2, message: string) {
    super(message)
    this.exitCode = exitCode
  }
}

/** The error for wrong use, or a missing secret or file. */
export const misuse = (message: string): CommandError => new CommandError(2, message)

/** The text of anything that was thrown. */
export const reasonOf = (error: unknown): string =>
  `${Object(error).message || Object(error).code || error}`

/** The name that was probably meant, if any is near. */
export function nearest(given: string, names: readonly string[]): string | undefined {
  const away = (name: string): number => distance(given.toLowerCase(), name.toLowerCase())
  const [best] = names.toSorted((a, b) => away(a) - away(b))
  return best && away(best) <= Math.max(2, best.length / 3) ? best : undefined
}

/** The error for a name that is none of these. */
export function unknown(
  noun: string,
  given: string,
  names: readonly string[],
  hint = '',
): CommandError {
  const near = nearest(given, names)
  const advice = near ? `Did you mean ${near}?` : `Choose from: ${names.join(', ')}.`
  return misuse(`There is no ${noun} ${JSON.stringify(given)}. ${advice} ${hint}`.trim())
}
