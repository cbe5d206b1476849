import type { Answer, BodyError, BodyRead, Receiver } from '@plugwire/core'
import {
  type Admission,
  admit,
  encodeAnswer,
  expectReceiver,
  type NodeStream,
  readFetchBody,
  readStream,
} from '@plugwire/core/adapter'
import type { Context, HonoRequest } from 'hono'
import type { StatusCode } from 'hono/utils/http-status'

/** The request that `@hono/node-server` puts in `c.env`. */
interface Incoming extends NodeStream {
  readableFlowing: boolean | null
  readableDidRead: boolean
  rawBody?: unknown
  headers?: Record<string, unknown>
}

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
    const { headers, url, method } = c.req.raw
    const admission = admit(receiver, headers)
    if (admission.refusal) return respond(c, admission.refusal)
    try {
      const { rawBody, bodyError } = await readBody(c, admission)
      const waitUntil = (work: Promise<unknown>): void => keepAlive(c, work)
      const { env } = c
      const request = {
        headers,
        url,
        method,
        admission,
        rawBody,
        bodyError,
        context: c,
        env,
        waitUntil,
      }
      return respond(c, await receiver(request))
    } finally {
      admission.release()
    }
  }
}

/** Answers through `c`, so that headers which middleware has set are kept. */
function respond(c: Context, answer: Answer): Response {
  const { status, headers, body = null } = encodeAnswer(answer)
  return c.newResponse(body, status as StatusCode, headers)
}

function readBody(c: Context, admission: Admission): Promise<BodyRead> {
  const { raw } = c.req
  if (raw.bodyUsed) return readCached(c.req)
  // On Node, a web stream costs more than all the rest. The length shows that it is the same request.
  const incoming: Incoming | undefined = c.env?.incoming
  const isUntouched = incoming?.readableFlowing === null && !incoming.readableDidRead
  const isSame =
    isUntouched && incoming.headers?.['content-length'] === raw.headers.get('content-length')
  return isSame && !incoming.rawBody
    ? readStream(incoming, admission)
    : readFetchBody(raw, admission)
}

async function readCached(request: HonoRequest): Promise<BodyRead> {
  // Hono rebuilds every later form of the body from the first one that it cached.
  const isExact = Object.keys(request.bodyCache)[0] === 'arrayBuffer'
  const rawBody = await request.arrayBuffer().catch(() => undefined)
  return isExact && rawBody ? { rawBody } : { rawBody, bodyError: CONSUMED }
}

function keepAlive(c: Context, work: Promise<unknown>): void {
  try {
    c.executionCtx.waitUntil(work)
  } catch {
    // The getter throws on a server, where work goes on by itself.
  }
}
