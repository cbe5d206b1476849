import { admit, encodeAnswer, expectReceiver, readFetchBody } from './adapter'
import { lastResort } from './adapter/last-resort'
import { type BodyError, HUNG_UP } from './body-errors'
import type { Answer, BodyRead, Origin, Receiver, ReceiverRequest } from './receiver/types'
import { need } from './runtime'
import { fieldsOf } from './values'

/** A framework's context that holds the request: SvelteKit's, Astro's, Elysia's or h3's. */
type HoldsRequest = { request: Request } | { req: Request }

const NOT_A_REQUEST: BodyError = {
  code: 'BODY_CONSUMED',
  message: "fetchHandler takes a Request. For Node's (req, res), use nodeHandler",
  explanation:
    "fetchHandler takes a Request. For Node's (req, res), Koa, or Nuxt on h3 1, use nodeHandler",
}

const DROPPED: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'SvelteKit drops the body of a request with no Content-Type. Have the sender set one',
}

const ELYSIA = "Elysia parsed the body first. Give the route the option { parse: 'none' }"
const H3 = 'Middleware read the body first. Have it read event.req.clone()'
const SVELTEKIT = "The body is over SvelteKit's BODY_SIZE_LIMIT, or the client hung up mid-body"

/**
 * Serves a receiver wherever a route takes a `Request`, or a context that holds one: Next.js,
 * SvelteKit, Workers, Deno and Bun. The handlers' `context` is that first argument.
 *
 * @example export const POST = fetchHandler(receiver)
 */
export function fetchHandler<R extends Request = Request>(
  receiver: Receiver<R>,
): {
  (request: R | HoldsRequest, env?: unknown, ctx?: unknown): Promise<Response>
  // `next build` reads the last signature, and refuses a route that takes more than a Request.
  (request: R, env?: unknown, ctx?: unknown): Promise<Response>
}
/** The same, for a receiver whose `context` is typed as the framework's. */
export function fetchHandler<C extends HoldsRequest>(
  receiver: Receiver<C>,
): (context: C) => Promise<Response>
export function fetchHandler(
  receiver: Receiver,
): (context: unknown, env?: unknown, ctx?: unknown) => Promise<Response> {
  expectReceiver(receiver)
  return async (context, env, ctx) => {
    need(globalThis.Response, 'Response')
    const answered = answer(receiver, originOf(context, env, ctx))
    const { body, ...init } = await answered.then(encodeAnswer).catch(lastResort)
    return new Response(body, init)
  }
}

async function answer(receiver: Receiver, origin: Origin): Promise<Answer> {
  const holder = fieldsOf(origin.context)
  const request = [holder, holder.request, holder.req, fieldsOf(holder.req).raw].find(isRequest)
  if (!request) return receiver({ bodyError: NOT_A_REQUEST } as ReceiverRequest)

  const { headers, url, method } = request
  const admission = admit(receiver, headers)
  if (admission.refusal) return admission.refusal
  try {
    const read = withAdvice(await readFetchBody(request, admission), request, holder)
    return await receiver({ ...origin, ...read, headers, url, method, admission })
  } finally {
    admission.release()
  }
}

/** Where the framework is why a body could not be read, this adds that framework's fix. */
function withAdvice(read: BodyRead, request: Request, holder: Record<string, unknown>): BodyRead {
  const { bodyError } = read
  if ('isDataRequest' in holder) {
    // An empty body would get a 401, after which the sender may never retry.
    if (!request.body && Number(request.headers.get('content-length')))
      return { bodyError: DROPPED }
    if (bodyError === HUNG_UP) return { bodyError: { ...bodyError, explanation: SVELTEKIT } }
  }
  if (bodyError?.code !== 'BODY_CONSUMED') return read
  if (holder.set && holder.store) return { bodyError: { ...bodyError, explanation: ELYSIA } }
  return holder.req === request ? { bodyError: { ...bodyError, explanation: H3 } } : read
}

const isRequest = (value: unknown): value is Request => 'bodyUsed' in fieldsOf(value)

/** Workers pass `env` and `ctx` as arguments. Pages, SvelteKit and h3 put them in their context. */
function originOf(context: unknown, env: unknown, ctx: unknown): Origin {
  const holder = isRequest(context) ? { env, ctx } : fieldsOf(context)
  const platform = fieldsOf(holder.platform ?? holder)
  const keeper = fieldsOf(platform.ctx ?? platform)
  return {
    context,
    env: platform.env ?? fieldsOf(fieldsOf(holder.runtime).cloudflare).env,
    waitUntil(work) {
      if (typeof keeper.waitUntil === 'function') keeper.waitUntil(work)
    },
  }
}
