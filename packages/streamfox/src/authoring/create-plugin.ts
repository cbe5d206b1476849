import { checkSettings, mergeSettings, publicField } from '../contract/setting-rules'
import { checkManifest } from '../contract/validate-manifest'
import { badManifest, ProtocolError } from '../errors'
import { check } from '../schema/check'
import { SCHEMA_VERSION, shape } from '../schema/primitives'
import { installOptions } from '../schema/settings'
import type { ResourceKind } from '../types/common'
import type { Manifest } from '../types/manifest'
import type { MediaPlugin, OptionProvider, PluginHandlers } from '../types/plugin'
import type { InstallOptions } from '../types/settings'

/** The options of {@link createPlugin}. */
export interface CreatePluginOptions {
  manifest: Manifest
  /** One for each capability, and no other. */
  handlers: PluginHandlers
  install?: InstallOptions | undefined
  /** By the `source` that filters name in `dynamicOptions`. */
  optionProviders?: Record<string, OptionProvider> | undefined
}

const withInstall = shape({}, { install: installOptions })

/** Makes a plugin from a finished manifest. `definePlugin` writes the manifest for you. */
export function createPlugin(options: CreatePluginOptions): MediaPlugin {
  const { manifest: given, handlers = {}, install, optionProviders = {} } = { ...options }
  const copy = frozenCopy(given)
  const index = checkManifest(copy)
  check(withInstall, { install }, '', badManifest)
  checkSettings(install?.fields ?? [], index, 'install.fields')
  const { configuration } = copy
  const settings = mergeSettings(install?.fields, configuration?.fields)
  checkSettings(settings, index, 'settings')

  const kinds: string[] = copy.capabilities.map(({ kind }) => kind)
  expectFunctions('handlers', handlers, kinds, 'capability')
  for (const kind of kinds) {
    if (!handlers[kind as ResourceKind]) throw badManifest(`handlers.${kind}`, 'is required')
  }
  const sources = [...index.targets.values()]
    .flatMap((targets) => [...targets.values()])
    .flatMap(({ filters }) => filters.map(({ spec }) => spec.dynamicOptions?.source))
  expectFunctions('optionProviders', optionProviders, sources, "filter's dynamicOptions.source")

  const fields = configuration?.fields?.map(publicField)
  return {
    manifest: fields ? frozenCopy({ ...copy, configuration: { ...configuration, fields } }) : copy,
    handlers,
    ...(install && { install }),
    index,
    settings,
    optionProviders,
    async handle(resource, request, context) {
      if (!kinds.includes(resource)) throw ProtocolError.noHandler(resource, context?.traceId)
      const handler = handlers[resource] as (request: unknown, context: unknown) => unknown
      const full = context?.settings ? context : { headers: {}, ...context, settings: {} }
      return withVersion(await handler(request, full)) as never
    },
  }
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
  const isObject = typeof response === 'object' && response !== null && !Array.isArray(response)
  if (!isObject || Object(response).schemaVersion) return response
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
