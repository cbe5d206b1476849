import { type Context, Hono } from 'hono'
import { type Query, readQuery } from '../query/query'
import type { ResourceKind } from '../types/common'
import type { Awaitable, MediaPlugin } from '../types/plugin'
import type { Settings } from '../types/settings'
import { type Config, cleanPath, resolveConfig } from './config'
import { createResolver } from './dynamic-options'
import {
  type Exchange,
  notFound,
  openExchange,
  refuseMethod,
  sendError,
  sendJson,
} from './exchange'
import { createFrontend } from './frontend'
import type { OptionsInput, ServerOptions } from './options'
import { resourceRoute } from './resource'
import { studioConfig } from './studio-config'

type Answer = (exchange: Exchange, query: Query) => Awaitable<Response>

const SEGMENTS: Record<ResourceKind, string> = {
  catalog: ':mediaType/:catalogID',
  meta: ':mediaType/:itemID',
  stream: ':mediaType/:itemID',
  subtitles: ':mediaType/:itemID',
  plugin_catalog: ':catalogID/:pluginKind',
}

/**
 * Serves a plugin as a Hono app, on any runtime that has `fetch`.
 *
 * @example export default createServer(plugin) // a Cloudflare Worker
 */
export function createServer<S = Settings>(
  plugin: MediaPlugin<S>,
  options: OptionsInput<ServerOptions> = {},
): Hono {
  return buildApp(resolveConfig(plugin as MediaPlugin, options))
}

/** {@link createServer}, from options that have been resolved. */
export function buildApp(config: Config): Hono {
  const app = new Hono()
  const resolver = createResolver(config)

  // The work is done in each route and not in middleware, which would also reach the routes of an
  // app that this one is mounted in.
  const guard =
    (answer: Answer, readsQuery = false) =>
    async (c: Context): Promise<Response> => {
      let exchange: Exchange | undefined
      try {
        const query = readQuery(readsQuery ? c.req.url : '')
        exchange = openExchange(config, c, query)
        return isRead(c) ? await answer(exchange, query) : refuseMethod(config, exchange)
      } catch (error) {
        return sendError(config, exchange ?? openExchange(config, c), error)
      }
    }
  const route = (path: string, answer: Answer, readsQuery = false): unknown =>
    app.all(config.basePath + path || '/', guard(answer, readsQuery))
  const studioRoute = (path: string): unknown =>
    route(path, (exchange) =>
      sendJson(exchange, studioConfig(config, prefixOf(exchange.c, config.basePath + path))),
    )

  route('/manifest', async (exchange) => sendJson(exchange, await resolver.manifest()))
  studioRoute('/studio-config')
  for (const [resource, segments] of Object.entries(SEGMENTS)) {
    route(
      `/${resource}/${segments}`,
      resourceRoute(config, resolver, resource as ResourceKind),
      true,
    )
  }

  if (config.frontend) {
    const { mountPath, assetsMountPath } = config.frontend
    const { page, file } = createFrontend(config, config.frontend)
    route(mountPath, page)
    if (config.basePath + mountPath) route(`${mountPath}/`, page)
    // Where a page at `<mountPath>/` finds it by a relative URL.
    if (mountPath) studioRoute(`${mountPath}/studio-config`)
    if (file) {
      const below =
        (folder: string): Answer =>
        (exchange) =>
          file(exchange, folder + exchange.c.req.param('file'))
      route(`${assetsMountPath}/:file{.+}`, below('assets/'))
      // Only for reads of names with an extension, which leaves other paths to routes added later.
      app.get(`${config.basePath}${mountPath}/:file{.+\\.\\w+}`, guard(below('')))
    }
  }

  return app.notFound((c) => {
    const exchange = openExchange(config, c)
    const isPreflight = c.req.method === 'OPTIONS' && config.enableCors
    return isPreflight ? refuseMethod(config, exchange) : sendError(config, exchange, notFound())
  })
}

const isRead = ({ req: { method } }: Context): boolean => method === 'GET' || method === 'HEAD'

/** The part of the client's path before `ownPath`. Express hides it, but keeps `originalUrl`. */
function prefixOf(c: Context, ownPath: string): string {
  const { pathname } = new URL(c.env?.incoming?.originalUrl ?? c.req.url, c.req.url)
  const segments = cleanPath(pathname).split('/')
  return segments.slice(0, 1 - ownPath.split('/').length).join('/')
}
