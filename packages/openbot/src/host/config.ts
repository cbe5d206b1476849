import * as z from 'zod'
import { ensure, OpenBotError, parse } from '../errors'
import type { ConfigSchema } from '../types/plugin'
import { fieldOf } from '../values'

/** Checks what the user gave. A default is the author's: it goes unchecked, and meets `required`. */
export function checkConfig(
  schema: ConfigSchema,
  given: Record<string, unknown>,
  subject: string,
): Record<string, unknown> {
  const properties = Object.entries(schema.properties ?? {})
  const config = { ...given }
  // In YAML, a key with nothing after it is null.
  for (const [key] of properties) if (config[key] == null) delete config[key]

  const prefix = `${subject} has a bad config`
  parse(compile({ ...schema, required: undefined }, subject), config, 'INVALID_CONFIG', prefix)
  for (const [key, property] of properties) {
    // `localhost:3000` is a valid URI, of the scheme `localhost`, but never what was meant.
    const isPartial =
      property?.format === 'url' && key in config && !`${config[key]}`.includes('://')
    ensure(!isPartial, 'INVALID_CONFIG', `${prefix}: ${key}: must be a whole URL, with its scheme`)
  }
  const complete = withDefaults(schema, config)
  for (const key of schema.required ?? [])
    ensure(complete[key] != null, 'INVALID_CONFIG', `${prefix}: ${key}: is required`)
  return config
}

/** A copy of the config, with the schema's default for each key that it lacks. */
export function withDefaults(
  schema: ConfigSchema | undefined,
  config: Record<string, unknown>,
): Record<string, unknown> {
  const complete = { ...config }
  for (const [key, property] of Object.entries(schema?.properties ?? {})) {
    if (property?.default !== undefined) complete[key] ??= property.default
  }
  return complete
}

function compile(schema: object, subject: string): z.ZodType {
  try {
    // JSON Schema's own name for OpenBot's `url` is `uri`.
    const json = JSON.stringify(schema, (key, value) =>
      key === 'format' && value === 'url' ? 'uri' : value,
    )
    return z.fromJSONSchema({ type: 'object', ...JSON.parse(json) })
  } catch (cause) {
    const message = `${subject} has a configSchema that is not JSON Schema: ${fieldOf(cause, 'message')}`
    throw new OpenBotError('INVALID_PLUGIN', message, { cause })
  }
}
