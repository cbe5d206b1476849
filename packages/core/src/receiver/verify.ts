import { asBody, type Body, toBytes } from '../bytes'
import { PlugwireError } from '../errors'
import type { Inspected } from '../signature/inspect'
import { matchesAny } from '../signature/verify'
import { bodyFailure, tooLarge } from './precheck'
import type { KeyFinder } from './secret'
import type { Settings } from './settings'
import type { ReceiverRequest } from './types'

/** Throws unless the body is there, within the limit, and signed with the request's secret. */
export async function verifyBody(
  { sender, maxBodyBytes }: Settings,
  findKeys: KeyFinder,
  { headers, rawBody, bodyError, context }: ReceiverRequest,
  inspected: Inspected,
): Promise<{ body: Body; tenant: string | undefined }> {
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

  const { keys, tenant } = await findKeys(headers, context)
  if (await matchesAny(sender, keys, inspected, body)) return { body, tenant }
  // Rebuilt bytes may be the cause. A 401 would blame the sender, who might then never retry.
  throw bodyError
    ? bodyFailure(bodyError)
    : new PlugwireError('BAD_SIGNATURE', 'signature_mismatch')
}
