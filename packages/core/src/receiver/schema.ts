import { attempt } from '../attempt'
import { PlugwireError } from '../errors'
import type { Awaitable } from '../values'

/** The part of Standard Schema v1 that Plugwire uses. Zod, Valibot and ArkType implement it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Awaitable<SchemaResult<Output>>
    readonly types?: { readonly output: Output } | undefined
  }
}

type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly path?: readonly PathStep[] | undefined }[] }

type PathStep = PropertyKey | { readonly key: PropertyKey }

/** Recognises a Standard Schema. ArkType's are functions. */
export const isSchema = (value: unknown): value is StandardSchema =>
  Boolean((value as StandardSchema | undefined)?.['~standard'])

/** Gives the schema's output. A failure names paths only, since messages may quote the body. */
export async function validate(schema: StandardSchema, data: unknown): Promise<unknown> {
  const result = await attempt('INVALID_PAYLOAD', 'The schema', () =>
    schema['~standard'].validate(data),
  )
  if (!result.issues) return result.value
  const paths = Array.from(result.issues.slice(0, 10), ({ path = [] }) =>
    ['data', ...path].map((step) => String(typeof step === 'object' ? step.key : step)).join('.'),
  )
  throw new PlugwireError('INVALID_PAYLOAD', `The schema refused ${JSON.stringify(paths)}`)
}
