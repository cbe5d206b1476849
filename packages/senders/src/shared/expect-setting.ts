import { PlugwireError } from '@plugwire/core'
import { fieldsOf } from '@plugwire/core/signing'

/** Checks the argument of a `with` that has one setting. `usage` is the correct call. */
export function expectSetting(
  options: unknown,
  name: string,
  fits: (value: unknown) => boolean,
  usage: string,
): void {
  const fields = fieldsOf(options)
  const unknown = Object.keys(fields).find((key) => key !== name)
  if (fields === options && unknown === undefined && fits(fields[name])) return
  const problem = unknown === undefined ? '' : `The option ${unknown} is unknown. `
  throw new PlugwireError('INVALID_ARGUMENT', `${problem}Call ${usage}`)
}
