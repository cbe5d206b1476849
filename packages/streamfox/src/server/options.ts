import type { Logger } from '@plugwire/core'
import type { InstallInput } from '../types/sdk-authoring'
import type { InstallOptions } from '../types/settings'

/** The link that opens the app. */
export interface DeeplinkOptions {
  /** With `false`, the installer offers the manifest's own URL. Default true. */
  enabled?: boolean
  /** Default `streamfox`. */
  scheme?: string
  /** Default: the manifest's path. */
  manifestPath?: string
}

/** Where the installer page is, and whose it is. Paths are below `basePath`. */
export interface FrontendOptions {
  enabled?: boolean
  /** Default `/`. */
  mountPath?: string
  /** A folder with your own `index.html`, in place of the built-in page. Needs Node. */
  distPath?: string
  /** Where that folder's `assets` are served. Default `<mountPath>/assets`. */
  assetsMountPath?: string
}

/** The options of `createServer`. */
export interface ServerOptions {
  /** A prefix for every route. */
  basePath?: string | undefined
  /** Where clients reach this server, if through a proxy. `basePath` is added unless it ends so. */
  publicURL?: string | undefined
  /** Default true. */
  enableCors?: boolean | undefined
  deeplink?: DeeplinkOptions | undefined
  /** Overrides the plugin's `install`. `false` turns the form off; settings are still read. */
  installer?: boolean | InstallOptions | undefined
  /** With `false` there is no page, only the seven routes. */
  frontend?: boolean | FrontendOptions | undefined
  /** How long a handler may take before the answer is 504. Default 30,000. */
  timeoutMs?: number | undefined
  /** pino-style. Gets the cause of each 5xx. Default: the console. */
  logger?: Logger | undefined
}

/** A server's options, where the installer's fields may lack a `type`. */
export type OptionsInput<Options extends ServerOptions> = Omit<Options, 'installer'> & {
  /** Overrides the plugin's `install`. `false` turns the form off; settings are still read. */
  installer?: boolean | InstallInput | undefined
}
