import { asBody, type Body, toBytes } from '../bytes'
import { PlugwireError } from '../errors'
import { bodyFailure, tooLarge } from './precheck'
import type { BodyRead } from './types'

/** Gives the body to verify. Throws unless it is there, and within the limit. */
export function checkBody({ rawBody, bodyError }: BodyRead, maxBodyBytes: number): Body {
  const body = asBody(rawBody)
  if (body === undefined) {
    throw bodyFailure(
      bodyError ?? { code: 'BODY_CONSUMED', message: 'Pass rawBody as bytes or text, unparsed' },
    )
  }
  // A UTF-16 unit is at most three bytes, which spares most strings the encoding.
  if (body.length * 3 > maxBodyBytes && toBytes(body).length > maxBodyBytes) {
    throw bodyFailure(tooLarge(maxBodyBytes))
  }
  return body
}

/**
 * The error for a body that does not verify. If its bytes were rebuilt, that may be the cause, and
 * a 401 would blame the sender, who might then never retry.
 */
export const mismatch = ({ bodyError }: BodyRead): PlugwireError =>
  bodyError ? bodyFailure(bodyError) : new PlugwireError('BAD_SIGNATURE', 'signature_mismatch')
