import { explain as findCause } from '@plugwire/core/testing'
import { readCaptures } from '../capture/read-captures'
import { misuse } from '../errors'
import { requireSecret } from '../input'
import { print, printJson } from '../output'
import { profileOf } from '../senders/profiles'

interface Options {
  sender: string
  at?: string
  secret?: string
  json?: true
}

/** `plugwire explain`. It fails if any delivery in the file does. */
export async function explain(file: string, options: Options): Promise<boolean> {
  const { sender } = profileOf(options.sender)
  const at =
    options.at === undefined ? undefined : Date.parse(/^\d{4}-/.test(options.at) ? options.at : '')
  if (Number.isNaN(at)) throw misuse('--at must be a time such as 2026-01-31T09:30:00Z')
  const all = await readCaptures(file)
  const secret = await requireSecret(options.secret)

  // A HAR file also has a page's other requests. An unsigned one to the same address is a delivery.
  const signed = all.filter(
    ({ headers }) => sender.readSignature((name) => headers[name]).signatures.length > 0,
  )
  const addresses = new Set(signed.map(({ address }) => address))
  const judged = all.filter(({ address }) => !signed.length || addresses.has(address))
  const skipped = all.length - judged.length
  const deliveries = []
  for (const { headers, rawBody, time, note } of judged) {
    const now = at ?? time
    const { cause, message } = await findCause({
      sender,
      secret,
      headers,
      rawBody,
      now: () => now ?? Date.now(),
    })
    const notes = [
      cause !== 'valid' && note,
      cause === 'unknown' &&
        headers['content-encoding'] &&
        'The body is compressed, and senders sign it uncompressed.',
      cause === 'clock_skew' &&
        !now &&
        'The capture has no time, so it was judged as of now. Pass --at with the time that it arrived.',
    ].filter((one) => typeof one === 'string')
    deliveries.push({
      cause,
      message: message.replace(', or pass now for a captured request', ''),
      notes,
    })
  }

  const failed = deliveries.find(({ cause }) => cause !== 'valid')
  if (options.json) {
    printJson({ ok: !failed, ...(failed ?? deliveries[0]), deliveries, skipped })
    return !failed
  }
  for (const [index, { cause, message, notes }] of deliveries.entries()) {
    print(
      deliveries.length > 1 ? `${index + 1}. ` : '',
      [cause === 'valid' ? 'green' : 'red', cause],
      `: ${message}`,
    )
    for (const note of notes) print(['dim', note])
  }
  if (skipped) print(['dim', `Requests to other addresses, left out: ${skipped}`])
  return !failed
}
