import type { IncomingMessage, ServerResponse } from 'node:http'
import { admit, type EncodedAnswer, encodeAnswer, expectReceiver } from '../adapter'
import { lastResort } from '../adapter/last-resort'
import { expectArgument } from '../errors'
import type { Answer, BodyRead, Receiver } from '../receiver/types'
import { fieldsOf } from '../values'
import { isH3Event, platformOfH3, readH3Body } from './h3'
import { keptBody } from './kept-body'
import { isKoaContext, keptByKoa } from './koa'
import { discardBody, readNodeBody } from './read-body'
import { requestUrl } from './request-url'

type NodePair = { req: IncomingMessage; res: ServerResponse }

/** A framework's context that holds Node's request and response: Koa's or h3 1's. */
type HoldsNodePair = NodePair | { node: NodePair }

/**
 * Serves a receiver on `node:http`, or on a framework that gives you Node's request and response,
 * or a context that holds them, as Koa and Nuxt do.
 * The handlers' `context` is the first argument.
 *
 * @example http.createServer(nodeHandler(receiver)).listen(3000)
 */
export function nodeHandler<R extends IncomingMessage | HoldsNodePair = IncomingMessage>(
  receiver: Receiver<R>,
): {
  (context: HoldsNodePair): Promise<void>
  (request: R, response: ServerResponse): Promise<void>
}
export function nodeHandler(
  receiver: Receiver,
): (context: unknown, second?: unknown) => Promise<void> {
  expectReceiver(receiver)
  return async (context, second) => {
    const [request, response] = unwrap(context, second)
    try {
      write(response, encodeAnswer(await answer(receiver, request, context)))
    } catch (error) {
      write(response, lastResort(error))
    }
  }
}

function write(response: ServerResponse, { status, headers, body }: EncodedAnswer): void {
  // Time-out middleware may have answered while the handler ran.
  if (response.headersSent) return
  response.statusCode = status
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
  response.end(body)
}

async function answer(
  receiver: Receiver,
  request: IncomingMessage,
  context: unknown,
): Promise<Answer> {
  const { headers, method } = request
  const admission = admit(receiver, headers)
  if (admission.refusal) {
    discardBody(request)
    return admission.refusal
  }
  try {
    const url = urlOf(request, context)
    if (isH3Event(context)) {
      const read = await readH3Body(context, request, admission)
      return await receiver({
        headers,
        url,
        method,
        admission,
        context,
        ...platformOfH3(context),
        ...read,
      })
    }
    const read = orKeptIn(context, request, await readNodeBody(request, admission))
    return await receiver({ headers, url, method, admission, context, ...read })
  } finally {
    admission.release()
  }
}

/** Koa keeps the path that its mounts cut on its own context. */
function urlOf(request: IncomingMessage, context: unknown): string {
  if (!isKoaContext(context)) return requestUrl(request)
  const { headers, socket } = request
  return requestUrl({ headers, socket, url: fieldsOf(context).originalUrl } as IncomingMessage)
}

/** The parsers of Koa and Fastify keep the body on their own request, and not on Node's. */
function orKeptIn(context: unknown, request: IncomingMessage, read: BodyRead): BodyRead {
  if (read.rawBody || read.bodyError?.code !== 'BODY_CONSUMED') return read
  if (isKoaContext(context)) return keptByKoa(context, request.headers, read.bodyError)
  return keptBody(fieldsOf(fieldsOf(context).request ?? context), read.bodyError)
}

/** Finds Node's own request and response in what Koa, h3 or Fastify passes to a route. */
function unwrap(first: unknown, second: unknown): [IncomingMessage, ServerResponse] {
  const { req, res, raw } = fieldsOf(fieldsOf(first).node ?? first)
  const request = [first, raw, req].find((one) => has(one, 'on'))
  const response = [second, fieldsOf(second).raw, res].find((one) => has(one, 'setHeader'))
  // With no response to write to, only a throw keeps the framework from answering 200.
  expectArgument(
    request && response,
    "nodeHandler takes Node's request and response. For a Request, use fetchHandler",
  )
  return [request as IncomingMessage, response as ServerResponse]
}

const has = (value: unknown, method: string): boolean =>
  typeof fieldsOf(value)[method] === 'function'
