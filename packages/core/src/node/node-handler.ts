import type { IncomingMessage, ServerResponse } from 'node:http'
import { encodeAnswer, expectReceiver } from '../adapter'
import type { Receiver } from '../receiver/types'
import { discardBody, readNodeBody } from './read-body'

/**
 * Serves a receiver on `node:http`. The handlers' `context` is the request.
 *
 * @example http.createServer(nodeHandler(receiver)).listen(3000)
 */
export function nodeHandler<R extends IncomingMessage = IncomingMessage>(
  receiver: Receiver<R>,
): (request: R, response: ServerResponse) => Promise<void> {
  expectReceiver(receiver)
  return async (request, response) => {
    const { headers } = request
    let answer = receiver.precheck(headers)
    if (answer) {
      discardBody(request)
    } else {
      const read = await readNodeBody(request, receiver.bodyLimit(headers))
      answer = await receiver({ headers, context: request, ...read })
    }

    // Time-out middleware may have answered while the handler ran.
    if (response.headersSent) return
    const encoded = encodeAnswer(answer)
    response.statusCode = encoded.status
    for (const [name, value] of Object.entries(encoded.headers)) response.setHeader(name, value)
    response.end(encoded.body)
  }
}
