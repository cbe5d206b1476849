import { type DefinedSender, defineSender } from '@plugwire/core'
import { parseSignatureFields } from '@plugwire/core/signing'
import { parseAnyBody, wholeBody } from '../../shared/any-body'
import { eventName } from '../../shared/event-name'

const SIGNATURE = 'sanity-webhook-signature'

/** 32 bytes in base64url. Sanity's library also refuses a last character with spare bits set. */
const WELL_FORMED = /^[\w-]{42}[AEIMQUYcgkosw048]$/

const toBase64 = (text: string): string =>
  WELL_FORMED.test(text) ? text.replaceAll('-', '+').replaceAll('_', '/') : ''

const toBase64Url = (text: string): string =>
  text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')

/** Sanity's webhooks: `create`, `update` and `delete`. `data` is the projection, which is any JSON. */
export const sanity: DefinedSender = defineSender({
  name: 'sanity',
  readSignature(header) {
    // Sanity's library takes a space in place of the comma.
    const { signatures, timestamp } = parseSignatureFields(header(SIGNATURE)?.replaceAll(' ', ','))
    return { signatures: signatures.map(toBase64), timestamp }
  },
  writeSignature: ({ signature, timestamp }) => ({
    [SIGNATURE]: `t=${timestamp},v1=${toBase64Url(signature)}`,
  }),
  signedPrefix: ({ timestamp }) => `${timestamp}.`,
  encoding: 'base64',
  timestampUnit: 'milliseconds',
  parse: parseAnyBody,
  readEvent: (body, header) => ({
    event: eventName(header('sanity-operation')),
    deliveryId: header('idempotency-key')?.replace(/^"(.*)"$/, '$1'),
    data: wholeBody(body),
  }),
})
