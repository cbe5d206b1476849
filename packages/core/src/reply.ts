import { expectArgument } from './errors'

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
 * body, and anything else as JSON.
 *
 * @example return reply({ text: 'Rolled a 17' })
 */
export function reply(body?: unknown, { status = 200, headers }: ReplyOptions = {}): Reply {
  expectArgument(
    Number.isInteger(status) && status >= 200 && status < 300,
    'reply() takes a status from 200 to 299. To fail a delivery, throw.',
  )
  // Both throw on what cannot be sent. Here that fails the handler; in an adapter it would come
  // after the delivery was recorded as done.
  JSON.stringify(body)
  const checked = Object.fromEntries(new Headers(headers))
  return Object.defineProperty({ status, body, headers: checked }, BRAND, { value: true })
}

/** Recognises a reply from any copy of this package. */
export const isReply = (value: unknown): value is Reply => BRAND in Object(value)
