import { encodeAnswer, expectReceiver, readFetchBody } from './adapter'
import type { Receiver } from './receiver/types'

/**
 * Serves a receiver wherever a route takes a `Request`: Next.js, Workers, Deno and Bun.
 * The handlers' `context` is that request.
 *
 * @example export const POST = fetchHandler(receiver)
 */
export function fetchHandler<R extends Request = Request>(
  receiver: Receiver<R>,
): (request: R) => Promise<Response> {
  expectReceiver(receiver)
  return async (request) => {
    const { headers } = request
    const answer =
      receiver.precheck(headers) ??
      (await receiver({
        headers,
        context: request,
        ...(await readFetchBody(request, receiver.bodyLimit(headers))),
      }))
    const { body, ...init } = encodeAnswer(answer)
    return new Response(body, init)
  }
}
