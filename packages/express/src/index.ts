import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Receiver } from '@plugwire/core'
import { nodeHandler } from '@plugwire/core/node'

/**
 * Serves a receiver on Express 4 or 5. It reads the body itself, so the route needs no parser.
 * The handlers' `context` is Express's request.
 *
 * @example app.post('/hook', expressMiddleware(receiver))
 */
export function expressMiddleware<R extends IncomingMessage = IncomingMessage>(
  receiver: Receiver<R>,
): (request: R, response: ServerResponse, next: (error?: unknown) => void) => void {
  const handle = nodeHandler(receiver)
  // Express 4 ignores a returned promise, so a failure has to be passed on by hand.
  return (request, response, next) => {
    handle(request, response).catch(next)
  }
}

/**
 * Keeps the signed bytes in `req.rawBody` when a parser has to run before the webhook's route.
 *
 * @example app.use(express.json({ verify: keepRawBody, limit: '5mb' }))
 */
export function keepRawBody(
  request: IncomingMessage,
  _response: ServerResponse,
  rawBody: Uint8Array,
): void {
  Object.assign(request, { rawBody })
}
