import { AtlasError, type AtlasErrorCode, failure } from '../errors'
import { type Awaitable, fieldOf, isFunction } from '../values'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** What a Standard Schema's `validate` gives. */
export type SchemaResult<Output = unknown> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

/** The part of Standard Schema v1 that is used here. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Awaitable<SchemaResult<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

/** Whether a value is a Standard Schema. */
export const isStandardSchema = (value: unknown): value is StandardSchema =>
  isFunction(fieldOf(value, '~standard', 'validate'))

/** Words a schema's refusal of `input`, naming each field. `cause` is a result, or what was thrown. */
export function refusal(
  code: AtlasErrorCode,
  what: string,
  input: unknown,
  cause: unknown,
): AtlasError {
  const issues = fieldOf(cause, 'issues')
  if (!Array.isArray(issues) || !issues.length) return failure(code, what, cause)
  const reasons = Array.from(issues.slice(0, 10), ({ message, path = [] }: Issue) => {
    const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step))
    const value = fieldOf(input, ...keys)
    // Some libraries quote the value, which may be a secret.
    const reason = typeof value === 'string' ? `${message}`.replaceAll(`"${value}"`, 'it') : message
    return keys.length ? `${keys.map(String).join('.')}: ${reason}` : reason
  })
  // A result holds the input, where a logger would find it.
  const options = cause instanceof Error ? { cause } : undefined
  return new AtlasError(code, `${what}: ${reasons.join('; ')}`, options)
}
