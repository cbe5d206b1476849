import { Buffer } from 'node:buffer'
import { encodeAnswer, expectReceiver } from '../adapter'
import type { BodyError, BodyRead, Receiver } from '../receiver/types'
import { keptBody } from './kept-body'

/** What Plugwire reads of an event from API Gateway (v1 or v2) or a function URL. */
export interface LambdaEvent {
  headers?: Record<string, string | undefined> | null
  multiValueHeaders?: Record<string, string[] | undefined> | null
  body?: string | null
  isBase64Encoded?: boolean
}

/** An answer in the form that all of those accept. */
export interface LambdaResult {
  statusCode: number
  headers: Record<string, string>
  body: string
}

const CONSUMED: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'event.body was parsed. Remove the body parser, and use a proxy integration',
}

/**
 * Serves a receiver on AWS Lambda. The handlers' `context` is the event.
 *
 * @example export const handler = lambdaHandler(receiver)
 */
export function lambdaHandler<Event extends LambdaEvent = LambdaEvent>(
  receiver: Receiver<Event>,
): (event: Event) => Promise<LambdaResult> {
  expectReceiver(receiver)
  return async (event) => {
    // In v1, `headers` has only the last value of a repeated header.
    const headers = { ...event.headers, ...event.multiValueHeaders }
    const answer = await receiver({ headers, context: event, ...readBody(event) })
    const encoded = encodeAnswer(answer)
    return { statusCode: encoded.status, headers: encoded.headers, body: encoded.body ?? '' }
  }
}

function readBody(event: LambdaEvent): BodyRead {
  const body = event.body ?? ''
  if (typeof body !== 'string') return keptBody(event, CONSUMED)
  return { rawBody: event.isBase64Encoded ? Buffer.from(body, 'base64') : body }
}
