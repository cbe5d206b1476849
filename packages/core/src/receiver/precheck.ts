import { PlugwireError } from '../errors'
import type { HeaderReader } from '../headers'
import { type Inspected, inspectHeaders } from '../signature/inspect'
import type { Settings } from './settings'
import type { BodyError } from './types'

/** The cause of a body that is over the limit. */
export const tooLarge = (maxBodyBytes: number): BodyError => ({
  code: 'BODY_TOO_LARGE',
  message: `The body is over maxBodyBytes (${maxBodyBytes})`,
})

/** The error to throw for a body that could not be had. */
export const bodyFailure = ({ code, message }: BodyError): PlugwireError =>
  new PlugwireError(code, message)

/** Throws if the headers rule the request out; otherwise gives what the body must match. */
export function checkHeaders(settings: Settings, header: HeaderReader): Inspected {
  if (Number(header('content-length')) > settings.maxBodyBytes) {
    throw bodyFailure(tooLarge(settings.maxBodyBytes))
  }
  // Nothing says whether the signature covers the packed or the unpacked bytes.
  if ((header('content-encoding') ?? 'identity').toLowerCase() !== 'identity') {
    throw new PlugwireError('UNSUPPORTED_ENCODING', 'The body is compressed (Content-Encoding)')
  }
  const inspected = inspectHeaders(settings.sender, header, settings)
  if (typeof inspected === 'string') throw new PlugwireError('BAD_SIGNATURE', inspected)
  return inspected
}
