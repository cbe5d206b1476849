import type { HeadersInput } from '../headers'
import { ADMIT, type Admission, type Receiver } from '../receiver/types'

/**
 * Has the receiver check a request's headers, before any of the body is read. Unless that gives a
 * `refusal`, pass the result to the body's reader and then, as `admission`, to the receiver.
 */
export function admit<Context>(receiver: Receiver<Context>, headers: HeadersInput): Admission {
  const own = (receiver as { [ADMIT]?: (headers: HeadersInput) => Admission })[ADMIT]
  if (own) return own(headers)
  // A wrapper around a receiver has only the public methods.
  const refusal = receiver.precheck(headers)
  return {
    refusal,
    limit: refusal ? 0 : receiver.bodyLimit(headers),
    hold: () => true,
    release() {},
  }
}
