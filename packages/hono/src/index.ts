import type { BodyError, BodyRead, Receiver } from '@plugwire/core'
import { encodeAnswer, expectReceiver, readFetchBody } from '@plugwire/core/adapter'
import type { Context, HonoRequest } from 'hono'
import type { StatusCode } from 'hono/utils/http-status'

const CONSUMED: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'Middleware read the body first. Have it await c.req.arrayBuffer() before it parses',
}

/**
 * Serves a receiver on Hono. The handlers' `context` is Hono's `c`.
 *
 * @example app.post('/hook', honoHandler(receiver))
 */
export function honoHandler<C extends Context = Context>(
  receiver: Receiver<C>,
): (c: C) => Promise<Response> {
  expectReceiver(receiver)
  return async (c) => {
    const { raw } = c.req
    const { headers } = raw
    let answer = receiver.precheck(headers)
    if (!answer) {
      // On Node, `body` would build a web stream, which costs more than all the rest.
      const isNode = Boolean(c.env?.incoming)
      const { rawBody, bodyError } = await (raw.bodyUsed
        ? readCached(c.req)
        : readFetchBody(raw, receiver.bodyLimit(headers), isNode))
      answer = await receiver({ headers, context: c, rawBody, bodyError })
    }
    const encoded = encodeAnswer(answer)
    // Through `c`, so that headers which middleware has set are kept.
    return c.newResponse(encoded.body ?? null, encoded.status as StatusCode, encoded.headers)
  }
}

async function readCached(request: HonoRequest): Promise<BodyRead> {
  // Hono rebuilds every later form of the body from the first one that it cached.
  const isExact = Object.keys(request.bodyCache)[0] === 'arrayBuffer'
  const rawBody = await request.arrayBuffer().catch(() => undefined)
  return isExact && rawBody ? { rawBody } : { rawBody, bodyError: CONSUMED }
}
