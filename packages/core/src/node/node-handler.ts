import type { IncomingMessage, ServerResponse } from 'node:http'
import { admit, encodeAnswer, expectReceiver } from '../adapter'
import { expectArgument } from '../errors'
import type { Answer, Receiver } from '../receiver/types'
import { fieldsOf } from '../values'
import { keptBody } from './kept-body'
import { discardBody, readNodeBody } from './read-body'

/**
 * Serves a receiver on `node:http`, or on a framework that gives you Node's request and response.
 * The handlers' `context` is the first argument.
 *
 * @example http.createServer(nodeHandler(receiver)).listen(3000)
 */
export function nodeHandler<R extends IncomingMessage = IncomingMessage>(
  receiver: Receiver<R>,
): (request: R, response: ServerResponse) => Promise<void> {
  expectReceiver(receiver)
  return async (context, second) => {
    const [request, response] = unwrap(context, second)
    const { status, headers, body } = encodeAnswer(await answer(receiver, request, context))
    // Time-out middleware may have answered while the handler ran.
    if (response.headersSent) return
    response.statusCode = status
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
    response.end(body)
  }
}

async function answer<R extends object>(
  receiver: Receiver<R>,
  request: IncomingMessage,
  context: R,
): Promise<Answer> {
  const { headers } = request
  const admission = admit(receiver, headers)
  if (admission.refusal) {
    discardBody(request)
    return admission.refusal
  }
  try {
    let read = await readNodeBody(request, admission)
    // The parsers of Koa and Fastify keep the body on their own request.
    if (!read.rawBody && read.bodyError?.code === 'BODY_CONSUMED') {
      read = keptBody(fieldsOf(context).request ?? context, read.bodyError)
    }
    return await receiver({ headers, admission, context, ...read })
  } finally {
    admission.release()
  }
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
