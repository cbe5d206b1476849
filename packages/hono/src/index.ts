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
    const { headers } = c.req.raw
    const answer =
      receiver.precheck(headers) ??
      (await receiver({ headers, context: c, ...(await readBody(c.req, receiver.maxBodyBytes)) }))
    const encoded = encodeAnswer(answer)
    // Through `c`, so that headers which middleware has set are kept.
    return c.newResponse(encoded.body ?? null, encoded.status as StatusCode, encoded.headers)
  }
}

async function readBody(request: HonoRequest, maxBodyBytes: number): Promise<BodyRead> {
  if (!request.raw.bodyUsed) return readFetchBody(request.raw, maxBodyBytes)
  // Hono rebuilds every later form of the body from the first one that it cached.
  const isExact = Object.keys(request.bodyCache)[0] === 'arrayBuffer'
  const rawBody = await request.arrayBuffer().catch(() => undefined)
  return isExact && rawBody ? { rawBody } : { rawBody, bodyError: CONSUMED }
}
