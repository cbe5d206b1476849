import { createHmac } from 'node:crypto'
import {
  type Answer,
  createReceiver,
  type DeliveryEvent,
  type ReceiverOptions,
  type Sender,
} from '@plugwire/core'

export const SECRET = 'a secret with é'
export const KEY = Buffer.from('0123456789abcdef0123456789abcde\xff', 'latin1')
export const WHSEC = `whsec_${KEY.toString('base64')}`
export const NOW = 1_760_000_000_123
export const SECONDS = 1_760_000_000

export type Headers = Record<string, string>

export const mac = (
  text: string,
  encoding: 'hex' | 'base64' | 'base64url' = 'hex',
  key: string | Buffer = SECRET,
  hash = 'sha256',
): string => createHmac(hash, key).update(text).digest(encoding)

/** The three headers of Standard Webhooks. */
export const standard = (
  body: string,
  key: string | Buffer = KEY,
  family = 'webhook',
  id = 'msg_1',
): Headers => ({
  [`${family}-id`]: id,
  [`${family}-timestamp`]: `${SECONDS}`,
  [`${family}-signature`]: `v1,${mac(`${id}.${SECONDS}.${body}`, 'base64', key)}`,
})

interface Endpoint {
  post(body: string, headers?: Headers): Promise<Answer>
  /** The events that reached the default handler. */
  seen: DeliveryEvent[]
  /** Each log entry, as JSON. */
  logged: string[]
}

/** A receiver whose clock stands at {@link NOW}. */
export function endpoint(sender: Sender, options: Partial<ReceiverOptions> = {}): Endpoint {
  const seen: DeliveryEvent[] = []
  const logged: string[] = []
  const log = (...entry: unknown[]): void => void logged.push(JSON.stringify(entry))
  const receiver = createReceiver({
    sender,
    secret: SECRET,
    now: () => NOW,
    logger: { warn: log, error: log },
    on: { '*': (event: DeliveryEvent) => void seen.push(event) },
    ...options,
  } as ReceiverOptions)
  return {
    seen,
    logged,
    post: (body, headers = {}) => receiver({ headers, rawBody: Buffer.from(body) }),
  }
}
