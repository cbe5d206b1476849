import type { IncomingMessage } from 'node:http'
import { readFetchBody } from '../adapter'
import { type BodyError, HUNG_UP } from '../body-errors'
import { asBody } from '../bytes'
import type { Admission, BodyRead, Platform } from '../receiver/types'
import { fieldsOf } from '../values'
import { readNodeBody } from './read-body'

/** Where h3's `readBody` keeps a promise of the bytes that it read from a socket. */
const RAW_BODY = /* @__PURE__ */ Symbol.for('h3RawBody')

const CONSUMED: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'Middleware read the body first, and h3 kept no copy. Have it skip this route',
}

/** Whether a route's argument is the event of h3 1, which Nuxt runs on. */
export const isH3Event = (context: unknown): boolean => fieldsOf(context).__is_event__ === true

/**
 * Gets the bytes of an h3 event. Away from a Node server, its request is a mock with an empty
 * stream, and the body comes beside that as bytes, text or a web stream.
 */
export async function readH3Body(
  event: unknown,
  request: IncomingMessage,
  admission: Admission,
): Promise<BodyRead> {
  const mocked = '__unenv__' in request ? fieldsOf(request).body : undefined
  const source = fieldsOf(event)._requestBody ?? Reflect.get(request, RAW_BODY) ?? mocked
  if (!source) return readNodeBody(request, admission)

  const body: unknown = await Promise.resolve(source).catch(() => undefined)
  if (body === undefined) return { bodyError: HUNG_UP }
  const rawBody = asBody(body)
  if (rawBody !== undefined) return { rawBody }
  const unread = wrapIfUnread(body)
  return unread ? readFetchBody(unread, admission) : { bodyError: CONSUMED }
}

function wrapIfUnread(body: unknown): Response | undefined {
  if (typeof fieldsOf(body).getReader !== 'function') return undefined
  try {
    return new Response(body as ReadableStream)
  } catch {
    // A drained web stream looks like an empty one, except that `Response` refuses it.
    return undefined
  }
}

/** Finds the `env` and `waitUntil` that Nitro, Nuxt's server, puts on an event. */
export function platformOfH3(event: unknown): Platform {
  const fields = fieldsOf(event)
  return {
    env: fieldsOf(fieldsOf(fields.context).cloudflare).env,
    waitUntil(work) {
      if (typeof fields.waitUntil === 'function') fields.waitUntil(work)
    },
  }
}
