import { PlugwireError } from '../errors'
import type { HeaderReader } from '../headers'
import { type Inspected, inspectHeaders } from '../signature/inspect'
import type { Settings } from './settings'
import type { BodyError } from './types'
import { MAX_UNSIGNED_BYTES } from './unsigned'

/** The cause of a body that is over the limit. */
export const tooLarge = (maxBodyBytes: number): BodyError => ({
  code: 'BODY_TOO_LARGE',
  message: `The body is over maxBodyBytes (${maxBodyBytes})`,
})

/** The cause of a body that was cut short. */
export const HUNG_UP: BodyError = {
  code: 'BODY_INCOMPLETE',
  message: 'The client hung up mid-body',
}

/** The error to throw for a body that could not be had. */
export const bodyFailure = ({ code, message }: BodyError): PlugwireError =>
  new PlugwireError(code, message)

/**
 * Throws if the headers rule the request out. Otherwise it gives what the body must match, or
 * nothing for what may be an unsigned handshake.
 */
export function checkHeaders(settings: Settings, header: HeaderReader): Inspected | undefined {
  const length = Number(header('content-length')) || 0
  if (length > settings.maxBodyBytes) {
    throw bodyFailure(tooLarge(settings.maxBodyBytes))
  }
  // Nothing says whether the signature covers the packed or the unpacked bytes.
  if ((header('content-encoding') ?? 'identity').toLowerCase() !== 'identity') {
    throw new PlugwireError('UNSUPPORTED_ENCODING', 'The body is compressed (Content-Encoding)')
  }
  const inspected = inspectHeaders(settings.sender, header, settings)
  if (typeof inspected !== 'string') return inspected
  const isUnsigned = inspected === 'missing_signature'
  if (isUnsigned && settings.sender.unsignedHandshake && length <= MAX_UNSIGNED_BYTES)
    return undefined
  throw new PlugwireError('BAD_SIGNATURE', inspected)
}
