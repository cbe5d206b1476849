import { withDeadline } from '~shared/deadline'
import { findTarget } from '../contract/manifest-index'
import { checkRequest } from '../contract/validate-request'
import { checkTransports, validateResponse } from '../contract/validate-response'
import { badResponse, ProtocolError } from '../errors'
import type { Query } from '../query/query'
import { parseRequest } from '../query/request'
import { settingsParser } from '../query/settings'
import type { ResourceKind } from '../types/common'
import type { HandlerContext } from '../types/plugin'
import type { BaseResponse, CachePolicy, Redirect, StreamResponse } from '../types/responses'
import type { Config } from './config'
import type { DynamicResolver } from './dynamic-options'
import { type Exchange, send } from './exchange'

/** Gives the function that takes a request to a resource's handler, and its answer back. */
export function resourceRoute(
  { plugin, settings: fields, timeoutMs }: Config,
  resolver: DynamicResolver,
  resource: ResourceKind,
): (exchange: Exchange, query: Query) => Promise<Response> {
  const parseSettings = settingsParser(fields)
  const tooSlow = (): Error =>
    new ProtocolError(
      { code: 'INTERNAL_ERROR', message: `The plugin took over ${timeoutMs} ms` },
      504,
    )

  return async (exchange, query) => {
    const { c, traceId, headers } = exchange
    const segments = c.req.param()
    const resolving = resolver.target(findTarget(plugin.index, resource, segments.catalogID), query)
    const target = 'then' in resolving ? await resolving : resolving
    const request = parseRequest(resource, ownSegments(resource, segments), query, target)
    checkRequest(resource, request, target)

    const context: HandlerContext = {
      traceId,
      headers: c.req.header(),
      request: c.req.raw,
      settings: parseSettings(query),
    }
    const answer = await withDeadline({ ms: timeoutMs, late: tooSlow }, () =>
      plugin.handle(resource, request as never, context),
    )
    const response: BaseResponse = validateResponse(resource, answer)
    if (response.redirect) return redirect(exchange, response.redirect)
    if (resource === 'stream') checkTransports(response as StreamResponse, plugin.manifest)

    const ages = response.cache && cacheAges(response.cache)
    if (ages) headers['cache-control'] = ages + exchange.audience
    return send(exchange, serialize(response), 'application/json; charset=utf-8')
  }
}

/** An app that this one is mounted in may have parameters of its own. */
function ownSegments(
  resource: ResourceKind,
  { mediaType, itemID, catalogID, pluginKind }: Record<string, string>,
): Record<string, unknown> {
  if (resource === 'catalog') return { catalogID, mediaType }
  return resource === 'plugin_catalog' ? { catalogID, pluginKind } : { mediaType, itemID }
}

function redirect({ headers }: Exchange, { url, status = 307 }: Redirect): Response {
  // A header takes ASCII alone.
  headers.location = /^[!-~]+$/.test(url) ? url : new URL(url).href
  return new Response(null, { status, headers })
}

const directive = (name: string, seconds: number | undefined): string =>
  Number.isSafeInteger(seconds) ? `${name}=${seconds}, ` : ''

const cacheAges = (cache: CachePolicy): string =>
  directive('max-age', cache.maxAgeSeconds) +
  directive('stale-while-revalidate', cache.staleWhileRevalidateSeconds) +
  directive('stale-if-error', cache.staleIfErrorSeconds)

function serialize(response: BaseResponse): string {
  try {
    return JSON.stringify(response)
  } catch (cause) {
    throw Object.assign(
      badResponse('The response', 'must be plain JSON, with no cycle or bigint'),
      { cause },
    )
  }
}
