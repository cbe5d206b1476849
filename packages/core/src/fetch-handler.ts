import { admit, encodeAnswer, expectReceiver, readFetchBody } from './adapter'
import type { BodyError } from './body-errors'
import type { Answer, Origin, Receiver, ReceiverRequest } from './receiver/types'
import { fieldsOf } from './values'

/** A framework's context that holds the request: SvelteKit's, Astro's, Elysia's or h3's. */
type HoldsRequest = { request: Request } | { req: Request }

const NOT_A_REQUEST: BodyError = {
  code: 'BODY_CONSUMED',
  message: "fetchHandler takes a Request. For Node's (req, res), use nodeHandler",
}

const ELYSIA = "Elysia parsed the body first. Give the route the option { parse: 'none' }"

/**
 * Serves a receiver wherever a route takes a `Request`, or a context that holds one: Next.js,
 * SvelteKit, Workers, Deno and Bun. The handlers' `context` is that first argument.
 *
 * @example export const POST = fetchHandler(receiver)
 */
export function fetchHandler<R extends Request = Request>(
  receiver: Receiver<R>,
): (request: R | HoldsRequest, env?: unknown, ctx?: unknown) => Promise<Response>
/** The same, for a receiver whose `context` is typed as the framework's. */
export function fetchHandler<C extends HoldsRequest>(
  receiver: Receiver<C>,
): (context: C) => Promise<Response>
export function fetchHandler(
  receiver: Receiver,
): (context: unknown, env?: unknown, ctx?: unknown) => Promise<Response> {
  expectReceiver(receiver)
  return async (context, env, ctx) => {
    const { body, ...init } = encodeAnswer(await answer(receiver, originOf(context, env, ctx)))
    return new Response(body, init)
  }
}

async function answer(receiver: Receiver, origin: Origin): Promise<Answer> {
  const holder = fieldsOf(origin.context)
  const request = [holder, holder.request, holder.req, fieldsOf(holder.req).raw].find(isRequest)
  if (!request) return receiver({ bodyError: NOT_A_REQUEST } as ReceiverRequest)

  const { headers } = request
  const admission = admit(receiver, headers)
  if (admission.refusal) return admission.refusal
  try {
    const read = await readFetchBody(request, admission)
    if (read.bodyError?.code === 'BODY_CONSUMED' && holder.set && holder.store) {
      read.bodyError = { ...read.bodyError, explanation: ELYSIA }
    }
    return await receiver({ ...origin, ...read, headers, admission })
  } finally {
    admission.release()
  }
}

const isRequest = (value: unknown): value is Request => 'bodyUsed' in fieldsOf(value)

/** Workers pass `env` and `ctx` as arguments. Pages and SvelteKit put them in their context. */
function originOf(context: unknown, env: unknown, ctx: unknown): Origin {
  const holder = isRequest(context) ? { env, ctx } : fieldsOf(context)
  const platform = fieldsOf(holder.platform ?? holder)
  const keeper = fieldsOf(platform.ctx ?? platform)
  return {
    context,
    env: platform.env,
    waitUntil(work) {
      if (typeof keeper.waitUntil === 'function') keeper.waitUntil(work)
    },
  }
}
