import { attempt } from '../attempt'
import { type Body, toBytes } from '../bytes'
import { headerReader } from '../headers'
import type { HandshakeRequest } from '../proof'
import { expectAddress } from '../signature/prove'
import { forUser } from './secret'
import type { Settings } from './settings'
import type { ReceiverRequest } from './types'

/** Gives the request as the sender made it, which is to the public URL. */
export async function asSent(
  { publicUrl, limitedLog }: Settings,
  { headers, url = '', method = 'POST', context, env }: ReceiverRequest,
  body: Body,
): Promise<HandshakeRequest> {
  const given =
    typeof publicUrl === 'function'
      ? await attempt('HANDLER_ERROR', 'publicUrl', () =>
          publicUrl({ url, headers: forUser(headers), context, env }),
        )
      : publicUrl
  if (publicUrl) expectAddress(given)
  // A fragment is never sent, so it is never signed.
  const address = `${given || url}`.replace(/#.*/, '')
  return {
    url: address.includes('?') ? address : address + url.replace(/^[^?]*/, ''),
    method: method.toUpperCase(),
    header: headerReader(headers),
    body: toBytes(body),
    warn: (message) => limitedLog.write('Handshake', 'warn', message),
  }
}
