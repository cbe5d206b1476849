import type { Server } from 'node:http'
import type { Hono } from 'hono'
import * as z from 'zod'
import { listen, openInBrowser } from '#streamfox-platform'
import { badManifest } from '../errors'
import type { TlsOptions } from '../platform/tls'
import { check } from '../schema/check'
import { count, linkURL, shape, text } from '../schema/primitives'
import type { MediaPlugin } from '../types/plugin'
import type { Settings } from '../types/settings'
import { cleanPath, resolveConfig, scheme } from './config'
import { buildApp } from './create-server'
import type { OptionsInput, ServerOptions } from './options'

/** The links to the app. */
export interface IntegrationOptions {
  /** Default `streamfox`. The installer page uses it too. */
  installScheme?: string
  /** Default `https://streamfox.app/#`. */
  launchBaseURL?: string
  /** Which link to open once the server listens. Default `none`. */
  autoOpen?: 'none' | 'install' | 'launch'
  /** Opens it. Default: the system's own way. */
  openURL?: (url: string) => unknown
}

/** The options of {@link serve}. */
export interface ServeOptions extends ServerOptions {
  /** Default 7000. With 0, any free one. */
  port?: number | undefined
  /** Default `127.0.0.1`. */
  hostname?: string | undefined
  /** Default: `https` with `tls`, else `http`. */
  protocol?: 'http' | 'https' | undefined
  tls?: TlsOptions | undefined
  integration?: IntegrationOptions | undefined
}

/** A plugin that is being served. Its URLs use `publicURL` if there is one. */
export interface RunningServer {
  app: Hono
  server: Server
  /** The manifest's URL. */
  url: string
  /** The same under the app's scheme. */
  installURL: string
  /** Opens the web app with this plugin. */
  launchURL: string
  /** Stops listening. Requests that are running get 5 s to finish. */
  close(): Promise<void>
}

const optionsSchema = shape(
  {},
  {
    port: count.max(65_535),
    hostname: text,
    protocol: z.enum(['http', 'https']),
    tls: shape({}, { keyPath: text, certPath: text, caPath: text }),
    integration: shape(
      {},
      {
        installScheme: scheme,
        launchBaseURL: linkURL,
        autoOpen: z.enum(['none', 'install', 'launch']),
      },
    ),
  },
)

/** Serves a plugin on Node. It resolves once the server listens. */
export async function serve<S = Settings>(
  plugin: MediaPlugin<S>,
  options: OptionsInput<ServeOptions> = {},
): Promise<RunningServer> {
  check(optionsSchema, options, 'The options', badManifest)
  const { port = 7000, hostname = '127.0.0.1', tls, integration = {} } = options
  const { protocol = tls ? 'https' : 'http' } = options
  if (protocol === 'http' && tls) throw badManifest('protocol', 'must be https, since tls is given')
  if (protocol === 'https' && !((tls?.key || tls?.keyPath) && (tls.cert || tls.certPath))) {
    throw badManifest('tls', 'needs key or keyPath, and cert or certPath')
  }

  const deeplink = {
    ...options.deeplink,
    scheme: integration.installScheme ?? options.deeplink?.scheme,
  }
  const config = resolveConfig(plugin as MediaPlugin, { ...options, deeplink })
  const app = buildApp(config)
  const { server, port: boundPort, close } = await listen(app, { port, hostname, tls })

  const own = `${protocol}://${urlHost(hostname)}:${boundPort}${encodeURI(config.basePath)}`
  const url = `${config.publicBase ?? own}/manifest`
  const { host, pathname } = new URL(url)
  const installURL = `${config.deeplink.scheme}://${host}${cleanPath(config.deeplink.manifestPath) || pathname}`
  const {
    launchBaseURL = 'https://streamfox.app/#',
    autoOpen = 'none',
    openURL = openInBrowser,
  } = integration
  const joiner = launchBaseURL.includes('?') ? '&' : '?'
  const launchURL = `${launchBaseURL}${joiner}addonOpen=${encodeURIComponent(url)}`

  if (autoOpen !== 'none') {
    // Not awaited, and no reason to stop: the server is of use without it.
    new Promise((resolve) =>
      resolve(openURL(autoOpen === 'install' ? installURL : launchURL)),
    ).catch((err) => config.logError('The link could not be opened', { err }))
  }
  return { app, server, url, installURL, launchURL, close }
}

/** An address that means every interface is not one that a client can open. */
function urlHost(hostname: string): string {
  if (hostname === '0.0.0.0' || hostname === '::') return '127.0.0.1'
  return hostname.includes(':') ? `[${hostname}]` : hostname
}
