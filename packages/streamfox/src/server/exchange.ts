import type { Context } from 'hono'
import { ProtocolError } from '../errors'
import { firstOf, type Query } from '../query/query'
import type { Config } from './config'
import { findCredentials } from './credentials'

/** One request, and the headers that any answer to it has. */
export interface Exchange {
  c: Context
  traceId: string
  headers: Record<string, string>
  /** Who may keep the answer. It is `private` if the request has credentials. */
  audience: 'public' | 'private'
}

/** It goes into a header and the log, so a caller's own is used only if it is short and plain. */
const usable = (id: string | null | undefined): string | undefined =>
  id && /^[ -~]{1,200}$/.test(id) ? id : undefined

/** Picks the trace id: the caller's header, else the query's `traceID`, else a new one. */
export function openExchange(
  { enableCors, passwords }: Config,
  c: Context,
  query?: Query,
): Exchange {
  const traceId =
    usable(c.req.header('x-trace-id')) ??
    usable(query && firstOf(query, 'traceID')) ??
    crypto.randomUUID()
  const headers: Record<string, string> = enableCors
    ? {
        'x-trace-id': traceId,
        'access-control-allow-origin': '*',
        'access-control-expose-headers': 'x-trace-id',
      }
    : { 'x-trace-id': traceId }
  const credentials = findCredentials(c, passwords, query)
  if (!credentials) return { c, traceId, headers, audience: 'public' }
  // Set for every answer, since a shared cache may keep one that says nothing about caching.
  headers['cache-control'] = 'private'
  // A device's own cache must not give one account's answer to the next.
  if (credentials.headers.length) headers.vary = credentials.headers.join(', ')
  return { c, traceId, headers, audience: 'private' }
}

/** Answers with a body of this type. */
export function send({ headers }: Exchange, body: BodyInit, type: string, status = 200): Response {
  headers['content-type'] = type
  return new Response(body, { status, headers })
}

/** Answers with JSON. */
export const sendJson = (exchange: Exchange, value: unknown, status = 200): Response =>
  send(exchange, JSON.stringify(value), 'application/json', status)

/** Answers with an error. Only a `ProtocolError`'s text is meant for the client. */
export function sendError({ logError }: Config, exchange: Exchange, thrown: unknown): Response {
  const { c, traceId, headers } = exchange
  const { code, message, details, status } =
    thrown instanceof ProtocolError ? thrown : ProtocolError.internal()
  const sent = Number.isInteger(status) && status >= 400 && status < 600 ? status : 500
  // The path alone, since the query may hold passwords.
  if (sent >= 500) logError(code, { traceId, path: c.req.path, err: thrown })
  if (exchange.audience === 'private') headers['cache-control'] = 'private'
  else delete headers['cache-control']
  try {
    return sendJson(exchange, { error: { code, message, details, traceId } }, sent)
  } catch {
    return sendJson(exchange, { error: { code, message, traceId } }, sent)
  }
}

/** Answers a method other than GET and HEAD: a preflight, or else a 405. */
export function refuseMethod(config: Config, exchange: Exchange): Response {
  const { c, headers } = exchange
  const allow = config.enableCors ? 'GET, HEAD, OPTIONS' : 'GET, HEAD'
  if (c.req.method === 'OPTIONS' && config.enableCors) {
    const asked = c.req.header('access-control-request-headers')
    headers['access-control-allow-methods'] = allow
    headers.vary = 'Access-Control-Request-Headers'
    if (asked) headers['access-control-allow-headers'] = asked
    return new Response(null, { status: 204, headers })
  }
  headers.allow = allow
  const error = new ProtocolError(
    { code: 'REQUEST_INVALID', message: 'Only GET and HEAD are allowed' },
    405,
  )
  return sendError(config, exchange, error)
}

/** The error for a path that names nothing. */
export const notFound = (): ProtocolError =>
  new ProtocolError({ code: 'NO_HANDLER', message: 'There is nothing at this path' }, 404)
