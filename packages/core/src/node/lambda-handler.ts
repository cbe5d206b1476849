import { Buffer } from 'node:buffer'
import { type EncodedAnswer, encodeAnswer, expectReceiver } from '../adapter'
import { lastResort } from '../adapter/last-resort'
import type { BodyError } from '../body-errors'
import type { BodyRead, Receiver, ReceiverRequest } from '../receiver/types'
import { fieldsOf } from '../values'
import { keptBody } from './kept-body'
import { lambdaTarget } from './lambda-url'

/** What Plugwire reads of an event from API Gateway (v1 or v2), a function URL or an ALB. */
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
  /** Set for an ALB that has multi-value headers on, which reads no others. */
  multiValueHeaders?: Record<string, string[]>
  body: string
  /** Set for an ALB. */
  isBase64Encoded?: boolean
}

const CONSUMED: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'event.body was parsed. Remove the body parser, and use a proxy integration',
}

const NOT_HTTP: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'lambdaHandler takes the event of an HTTP request. Use a proxy integration',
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
    const respond = async (): Promise<EncodedAnswer> =>
      encodeAnswer(await receiver(requestOf(event)))
    const { status, headers, body = '' } = await respond().catch(lastResort)
    const result: LambdaResult = { statusCode: status, headers, body }
    if (!fieldsOf(fieldsOf(event).requestContext).elb) return result

    const lists = Object.entries(headers).map(([name, value]) => [name, [value]])
    const multiValue = event.multiValueHeaders && { multiValueHeaders: Object.fromEntries(lists) }
    return { ...result, ...multiValue, isBase64Encoded: false }
  }
}

function requestOf<Event extends LambdaEvent>(event: Event): ReceiverRequest<Event> {
  const fields = fieldsOf(event)
  if (!('headers' in fields || 'multiValueHeaders' in fields) || 'bodyUsed' in fields) {
    return { bodyError: NOT_HTTP } as ReceiverRequest<Event>
  }
  // In v1, `headers` has only the last value of a repeated header.
  const headers = { ...event.headers, ...event.multiValueHeaders }
  return { headers, context: event, ...lambdaTarget(fields, headers), ...readBody(event) }
}

function readBody(event: LambdaEvent): BodyRead {
  const body = event.body ?? ''
  if (typeof body !== 'string') return keptBody(event, CONSUMED)
  return { rawBody: event.isBase64Encoded ? Buffer.from(body, 'base64') : body }
}
