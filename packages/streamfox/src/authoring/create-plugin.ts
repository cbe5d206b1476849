import { checkSettings, mergeSettings, publicField, withTypes } from '../contract/setting-rules'
import { checkManifest } from '../contract/validate-manifest'
import { badManifest, ProtocolError } from '../errors'
import { isRecord } from '../guards'
import { check } from '../schema/check'
import { SCHEMA_VERSION, shape } from '../schema/primitives'
import { installOptions } from '../schema/settings'
import type { ResourceKind } from '../types/common'
import type { Accepted } from '../types/extensible'
import type { Manifest } from '../types/manifest'
import type { KindOf, MediaPlugin, OptionProvider, PluginHandlers } from '../types/plugin'
import type { BuiltPlugin, InstallInput, PluginHandler } from '../types/sdk-authoring'
import type { InstallOptions, Settings } from '../types/settings'

/** The options of {@link createPlugin}. */
export interface CreatePluginOptions<S = Settings> {
  manifest: Manifest
  /** One for each capability, and no other. */
  handlers: PluginHandlers<S>
  install?: InstallOptions | undefined
  /** By the `source` that filters name in `dynamicOptions`. */
  optionProviders?: Record<string, OptionProvider> | undefined
}

/** The same, with all that the types of StreamFox's own SDK allow. */
interface CreatePluginInput<S> extends Pick<CreatePluginOptions, 'optionProviders'> {
  manifest: Accepted<Manifest>
  /** One for each capability, and no other. */
  handlers: { [Key in keyof PluginHandlers]?: PluginHandler<KindOf<Key>, S> }
  install?: InstallInput | undefined
}

const withInstall = shape({}, { install: installOptions })

/** Makes a plugin from a finished manifest. `definePlugin` writes the manifest for you. */
export function createPlugin<S = Settings>(options: CreatePluginInput<S>): BuiltPlugin<S> {
  const { manifest: given, handlers = {}, optionProviders = {} } = { ...options }
  const install = withTypes(options?.install)
  const copy = frozenCopy(given)
  const index = checkManifest(copy)
  check(withInstall, { install }, '', badManifest)
  checkSettings(install?.fields ?? [], index, 'install.fields')
  const { configuration } = copy
  const settings = mergeSettings(install?.fields, configuration?.fields)
  checkSettings(settings, index, 'settings')

  const kinds: string[] = copy.capabilities.map(({ kind }) => kind)
  const names = kinds.includes('plugin_catalog') ? [...kinds, 'pluginCatalog'] : kinds
  expectFunctions('handlers', handlers, names, 'capability')
  const handlerFor = (kind: ResourceKind): unknown =>
    handlers[kind] ?? (kind === 'plugin_catalog' ? handlers.pluginCatalog : undefined)
  if (handlers.pluginCatalog && handlers.pluginCatalog !== handlerFor('plugin_catalog')) {
    throw badManifest('handlers.pluginCatalog', 'conflicts with handlers.plugin_catalog')
  }
  for (const kind of kinds) {
    if (!handlerFor(kind as ResourceKind)) throw badManifest(`handlers.${kind}`, 'is required')
  }
  const sources = [...index.targets.values()]
    .flatMap((targets) => [...targets.values()])
    .flatMap(({ filters }) => filters.map(({ spec }) => spec.dynamicOptions?.source))
  expectFunctions('optionProviders', optionProviders, sources, "filter's dynamicOptions.source")

  const fields = configuration?.fields?.map(publicField)
  const plugin: MediaPlugin<S> = {
    manifest: fields ? frozenCopy({ ...copy, configuration: { ...configuration, fields } }) : copy,
    handlers: handlers as PluginHandlers<S>,
    ...(install && { install }),
    index,
    settings,
    optionProviders,
    async handle(resource, request, context) {
      if (!kinds.includes(resource)) throw ProtocolError.noHandler(resource, context?.traceId)
      const handler = handlerFor(resource) as (request: unknown, context: unknown) => unknown
      const full = context?.settings ? context : { headers: {}, ...context, settings: {} }
      return withVersion(await handler(request, full)) as never
    },
  }
  return plugin as BuiltPlugin<S>
}

function expectFunctions(path: string, functions: object, names: unknown[], noun: string): void {
  for (const [name, value] of Object.entries(functions ?? {})) {
    if (value === undefined) continue
    if (typeof value !== 'function') throw badManifest(`${path}.${name}`, 'must be a function')
    if (!names.includes(name)) throw badManifest(`${path}.${name}`, `matches no ${noun}`)
  }
}

/** What is not an object is left for validation to name. The handler's own object is not changed. */
function withVersion(response: unknown): unknown {
  if (!isRecord(response) || response.schemaVersion) return response
  return Object.assign({}, response, { schemaVersion: SCHEMA_VERSION })
}

/** The manifest as clients will get it, where later changes to the original can't reach it. */
function frozenCopy(manifest: Manifest): Manifest {
  try {
    return JSON.parse(JSON.stringify(manifest ?? null), (_key, value) => Object.freeze(value))
  } catch {
    throw badManifest('The manifest', 'must be plain JSON, with no cycle or bigint')
  }
}
