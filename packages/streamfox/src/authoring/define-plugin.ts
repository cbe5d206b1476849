import * as z from 'zod'
import { withTypes } from '../contract/setting-rules'
import { badManifest } from '../errors'
import { check } from '../schema/check'
import { SCHEMA_VERSION, shape } from '../schema/primitives'
import type { PluginDefinition } from '../types/definition'
import type { Capability, Manifest } from '../types/manifest'
import type { BuiltPlugin, DefinePluginOptions, DefinitionInput } from '../types/sdk-authoring'
import type { AnySettingField } from '../types/sdk-settings'
import type { SettingField } from '../types/settings'
import { createPlugin } from './create-plugin'
import { labelOf } from './label'

type Fields = Record<string, unknown>

/** Each resource's kind, and what it makes of its fields, in the manifest's order. */
const RESOURCES: Record<
  string,
  [kind: string, normalize: (fields: Fields, path: string) => Fields]
> = {
  catalog: [
    'catalog',
    (fields, path) => withEndpoints(fields, path, (one, at) => withMediaTypes(one, at, ['movie'])),
  ],
  meta: ['meta', (fields, path) => withMediaTypes(fields, path, ['movie', 'series'])],
  stream: [
    'stream',
    (fields, path) => ({
      ...withMediaTypes(fields, path, ['movie', 'series']),
      supportedTransports: fields.supportedTransports ?? ['http'],
    }),
  ],
  subtitles: [
    'subtitles',
    (fields, path) => ({
      ...withMediaTypes(fields, path, ['movie', 'episode']),
      defaultLanguages: fields.defaultLanguages ?? ['en'],
    }),
  ],
  pluginCatalog: ['plugin_catalog', (fields, path) => withEndpoints(fields, path, (one) => one)],
}
const NAMES = Object.keys(RESOURCES)

const resource = shape(
  { handler: z.custom((value) => typeof value === 'function', 'must be a function') },
  { endpoints: z.array(z.object({})) },
)
const outline = shape({
  resources: z
    .strictObject(Object.fromEntries(NAMES.map((name) => [name, resource.optional()])), {
      error: (issue) =>
        issue.code === 'unrecognized_keys'
          ? `has "${issue.keys[0]}", which is none of: ${NAMES.join(', ')}`
          : undefined,
    })
    .refine((resources) => Object.values(resources).some(Boolean), 'must not be empty'),
})

/**
 * Makes a plugin from its resources and their handlers. Throws `MANIFEST_INVALID` at once if
 * anything in it could not work.
 *
 * @example
 * definePlugin({
 *   plugin: { id: 'com.example.films', name: 'Films', version: '1.0.0' },
 *   resources: { stream: { mediaType: 'movie', handler: () => ({ streams: [] }) } },
 * })
 */
export function definePlugin<
  const Field extends SettingField = never,
  const Older extends SettingField = never,
>(definition: PluginDefinition<Field, Older>): BuiltPlugin
/** The same, with all that the types of StreamFox's own SDK allow. */
export function definePlugin<
  const Field extends AnySettingField = never,
  const Older extends AnySettingField = never,
>(definition: DefinitionInput<Field, Older>): BuiltPlugin
export function definePlugin(definition: DefinePluginOptions): BuiltPlugin {
  check(outline, definition, 'The definition', badManifest)
  const { plugin, schemaVersion = SCHEMA_VERSION, install, optionProviders } = definition
  const configuration = withTypes(definition.configuration)
  const { safety, capabilityConstraints, qualitySignals, experimental } = definition

  const handlers: Fields = {}
  const capabilities = Object.entries(RESOURCES).flatMap(([name, [kind, normalize]]) => {
    const declared = (definition.resources as Record<string, Fields | undefined>)[name]
    if (!declared) return []
    const { handler, kind: _kind, ...fields } = declared
    handlers[kind] = handler
    // It can be read under its name in `resources` too, and is still listed once.
    if (name !== kind) Object.defineProperty(handlers, name, { get: () => handlers[kind] })
    return [{ kind, ...normalize(fields, `resources.${name}`) } as Capability]
  })
  const policy = { configuration, safety, capabilityConstraints, qualitySignals, experimental }
  const manifest: Manifest = { schemaVersion, plugin, capabilities, ...policy }
  return createPlugin({ manifest, handlers, install, optionProviders })
}

function withEndpoints(
  fields: Fields,
  path: string,
  normalize: (endpoint: Fields, path: string) => Fields,
): Fields {
  const endpoints = (fields.endpoints as Fields[] | undefined)?.map((endpoint, at) => ({
    ...normalize(endpoint, `${path}.endpoints[${at}]`),
    name: endpoint.name ?? labelOf(endpoint.id as string),
  }))
  return { ...fields, endpoints }
}

/** Turns the shorthand `type` or `mediaType` into `mediaTypes`. Where several are given, they must agree. */
function withMediaTypes(fields: Fields, path: string, fallback: string[]): Fields {
  const { type, mediaType, ...rest } = fields
  let { mediaTypes } = fields
  for (const [name, value] of Object.entries({ mediaType, type })) {
    if (value === undefined) continue
    mediaTypes ??= [value]
    if (Array.isArray(mediaTypes) && mediaTypes.every((one) => one === value)) continue
    throw badManifest(
      `${path}.${name}`,
      `conflicts with the media types ${JSON.stringify(mediaTypes)}`,
    )
  }
  return { ...rest, mediaTypes: mediaTypes ?? fallback }
}
