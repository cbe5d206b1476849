import { expectArgument } from './errors'
import { need } from './runtime'
import { ignoreRejection, isPending, isRecord, isResponse, kindOf } from './values'

/** A handler's own answer. Make one with {@link reply}. */
export interface Reply {
  readonly status: number
  readonly body: unknown
  readonly headers: Record<string, string>
}

/** The status and headers of a {@link reply}. */
export interface ReplyOptions {
  /** From 200 to 299. Default 200. */
  status?: number
  headers?: Record<string, string>
}

const BRAND = /* @__PURE__ */ Symbol.for('plugwire.reply')

/**
 * Return this from a handler to choose the answer. A string is sent as text, `undefined` as no
 * body, and anything else as JSON. It throws on what JSON would lose, such as a promise or bytes.
 *
 * @example return reply({ text: 'Rolled a 17' })
 */
export function reply(body?: unknown, options: ReplyOptions = {}): Reply {
  expectArgument(
    typeof options === 'object' && !('statusCode' in options),
    'reply() takes (body, { status, headers }). To fail a delivery, throw.',
  )
  const { status = 200, headers } = options
  const named = Object.fromEntries(new (need(globalThis.Headers, 'Headers'))(headers))
  // The server frames the answer, and would break it with a wrong one of these.
  for (const name of ['content-length', 'transfer-encoding', 'trailer']) delete named[name]
  const made = { status, body, headers: named }
  expectSendable(made)
  return Object.defineProperty(made, BRAND, { value: expectSendable })
}

/** A throw here fails the handler. In an adapter it would come after the delivery was marked done. */
function expectSendable({ status, body, headers }: Reply): void {
  expectArgument(
    Number.isInteger(status) && status >= 200 && status < 300,
    'reply() takes a status from 200 to 299. To fail a delivery, throw.',
  )
  for (const [name, value] of Object.entries(headers)) {
    expectArgument(
      /^[\w!#$%&'*+.^`|~-]+$/.test(name) && /^[\t -~\x80-\xff]*$/.test(value),
      `reply() can't send the header ${JSON.stringify(name)}. Encode its control characters`,
    )
  }
  JSON.stringify(body, (_key, value: unknown) => {
    ignoreRejection(value)
    expectArgument(!isPending(value), 'reply() was given a promise. Await it first')
    return value
  })
  expectArgument(
    !isLostInJson(body),
    `reply() sends a string or a JSON value, and can't send this ${kindOf(body)}. Convert it first`,
  )
}

/** Bytes, streams, a `Response`, a `Map` and the like, which would be sent as `{}` or worse. */
function isLostInJson(body: unknown): boolean {
  if (typeof body === 'function' || typeof body === 'symbol') return true
  if (!isRecord(body)) return false
  if (ArrayBuffer.isView(body) || Symbol.asyncIterator in body || isResponse(body)) return true
  return kindOf(body) !== 'Object' && !body.toJSON && !Object.keys(body).length
}

/** Gives a value if it is a reply, from any copy of this package. Throws if it can't be sent. */
export function asReply(value: unknown): Reply | undefined {
  const brand = isRecord(value) && Reflect.get(value, BRAND)
  // The handler may have changed it since it was made.
  if (typeof brand === 'function') brand(value)
  return brand ? (value as unknown as Reply) : undefined
}
