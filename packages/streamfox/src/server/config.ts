import * as z from 'zod'
import { checkSettings, mergeSettings, parameterOf, withTypes } from '../contract/setting-rules'
import { badManifest } from '../errors'
import { check } from '../schema/check'
import { isWebURL, shape, text, UNSAFE_SCHEME } from '../schema/primitives'
import { installOptions } from '../schema/settings'
import type { MediaPlugin } from '../types/plugin'
import type { InstallInput } from '../types/sdk-authoring'
import type { InstallOptions, SettingField } from '../types/settings'
import type { DeeplinkOptions, OptionsInput, ServerOptions } from './options'

/** A server's options, checked and with their defaults. A path is `''` or starts with a slash. */
export interface Config {
  plugin: MediaPlugin
  basePath: string
  /** The public address of `basePath`. */
  publicBase: string | undefined
  enableCors: boolean
  deeplink: DeeplinkOptions & { enabled: boolean; scheme: string }
  install: InstallOptions
  settings: readonly SettingField[]
  /** Each name under which a password setting may be in a URL. */
  passwords: ReadonlySet<string>
  frontend: { mountPath: string; assetsMountPath: string; distPath: string | undefined } | undefined
  timeoutMs: number
  logError(message: string, fields: Record<string, unknown>): void
}

/** The scheme of an install link. */
export const scheme = z
  .string()
  .refine(
    (name) => /^[a-z][a-z\d+.-]*$/i.test(name) && !UNSAFE_SCHEME.test(`${name}:`),
    "must be an app's URL scheme, such as streamfox",
  )

const flag = z.boolean()
// A router would read the other characters as a pattern.
const path = z.string().regex(/^[^:*?#{}\\\s]*$/, 'must be a plain path, such as /films')

const optionsSchema = shape(
  {},
  {
    basePath: path,
    publicURL: z
      .string()
      .refine(
        (url) => isWebURL(url) && !/[?#]|\/\/[^/]*@/.test(url),
        'must be an http or https URL with no query or user',
      ),
    enableCors: flag,
    deeplink: shape({}, { enabled: flag, scheme, manifestPath: path }),
    installer: installOptions,
    frontend: shape({}, { enabled: flag, mountPath: path, assetsMountPath: path, distPath: text }),
    timeoutMs: z
      .number()
      .positive()
      .max(2 ** 31 - 1),
  },
)

/** Writes a path with one slash before each segment, and none after the last. */
export const cleanPath = (path = ''): string =>
  path
    .split('/')
    .map((segment) => segment && `/${segment}`)
    .join('')

const asOptions = <T>(value: boolean | T | undefined): Partial<T> & { enabled?: boolean } =>
  (typeof value === 'boolean' ? { enabled: value } : (value ?? {})) as Partial<T>

/** Throws on options that could never work, so that a bad deploy fails at start-up. */
export function resolveConfig(plugin: MediaPlugin, options: OptionsInput<ServerOptions>): Config {
  if (!plugin?.index) throw badManifest('The plugin', 'must come from definePlugin or createPlugin')
  const installer = withTypes(asOptions<InstallInput>(options.installer))
  const frontend = asOptions(options.frontend)
  check(optionsSchema, { ...options, installer, frontend }, '', badManifest)
  checkSettings(installer.fields ?? [], plugin.index, 'installer.fields')
  const settings = mergeSettings(plugin.settings, installer.fields)
  checkSettings(settings, plugin.index, 'settings')

  const { enableCors = true, deeplink = {}, timeoutMs = 30_000, logger } = options
  const basePath = cleanPath(options.basePath)
  const mountPath = cleanPath(frontend.mountPath)
  const assetsMountPath = cleanPath(frontend.assetsMountPath ?? `${mountPath}/assets`)
  const configurationRequired =
    plugin.manifest.configuration?.required ?? plugin.install?.configurationRequired
  const overrides = Object.entries(installer).filter(([, value]) => value !== undefined)
  return {
    plugin,
    basePath,
    publicBase: options.publicURL && publicBaseOf(options.publicURL, basePath),
    enableCors,
    deeplink: {
      ...deeplink,
      enabled: deeplink.enabled ?? true,
      scheme: deeplink.scheme ?? 'streamfox',
    },
    install: { ...plugin.install, configurationRequired, ...Object.fromEntries(overrides) },
    settings,
    // Links that were made before a field was overridden still hold its password.
    passwords: passwordNames([...(plugin.install?.fields ?? []), ...plugin.settings, ...settings]),
    frontend:
      frontend.enabled === false
        ? undefined
        : { mountPath, assetsMountPath, distPath: frontend.distPath },
    timeoutMs,
    logError(message, fields) {
      try {
        if (logger) logger.error(fields, message)
        else console.error(`[plugwire] ${message}`, fields)
      } catch {
        // A broken logger must not change an answer, and there is nowhere left to report it.
      }
    },
  }
}

function passwordNames(fields: readonly SettingField[]): Set<string> {
  const passwords = fields.filter(({ type }) => type === 'password')
  return new Set(passwords.flatMap((field) => [field.key, parameterOf(field)]))
}

function publicBaseOf(publicURL: string, basePath: string): string {
  const { origin, pathname } = new URL(publicURL)
  const path = cleanPath(pathname).replace(/\/manifest$/, '')
  return origin + (path.endsWith(encodeURI(basePath)) ? path : path + encodeURI(basePath))
}
