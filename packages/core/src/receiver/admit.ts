import { bodyFailure, tooLarge } from '../body-errors'
import { explained, PlugwireError } from '../errors'
import { type HeaderReader, type HeadersInput, headerReader } from '../headers'
import { type Inspected, inspectHeaders } from '../signature/inspect'
import { refuse } from './advice'
import { MAX_UNSIGNED_BYTES, takesUnsigned } from './handshake'
import type { Settings } from './settings'
import type { Admission } from './types'

/** A request whose headers have passed, and its share of `maxBufferedBytes`. */
export class Admitted implements Admission {
  readonly header: HeaderReader
  /** What the body must match, or nothing for what may be an unsigned handshake. */
  readonly signature: Inspected | undefined
  readonly limit: number
  #held = 0
  #wasRefused = false

  /** Throws if the headers rule the request out. */
  constructor(
    readonly settings: Settings,
    readonly headers: HeadersInput,
  ) {
    expectOpen(settings)
    this.header = headerReader(headers)
    this.signature = checkHeaders(settings, this.header)
    this.limit = this.signature ? settings.maxBodyBytes : MAX_UNSIGNED_BYTES
  }

  hold(size: number): boolean {
    const { settings } = this
    const buffered = settings.bufferedBytes - this.#held + size
    this.#wasRefused ||= buffered > settings.maxBufferedBytes
    if (this.#wasRefused) return false
    settings.bufferedBytes = buffered
    this.#held = size
    return true
  }

  release(): void {
    this.settings.bufferedBytes -= this.#held
    this.#held = 0
  }
}

/** Throws once the receiver is closing. */
export function expectOpen({ activity }: Settings): void {
  if (activity.closing) throw new PlugwireError('UNAVAILABLE', 'The receiver is closed')
}

function checkHeaders(settings: Settings, header: HeaderReader): Inspected | undefined {
  const { sender, maxBodyBytes } = settings
  const length = Number(header('content-length')) || 0
  if (length > maxBodyBytes) throw bodyFailure(tooLarge(maxBodyBytes))
  // Nothing says whether the signature covers the packed or the unpacked bytes.
  if ((header('content-encoding') ?? 'identity').toLowerCase() !== 'identity') {
    const reason = 'The body is compressed (Content-Encoding)'
    throw explained('UNSUPPORTED_ENCODING', reason, `${reason}. Turn that off in the sender`)
  }
  const inspected = inspectHeaders(sender, header, settings)
  if (typeof inspected !== 'string') return inspected
  if (inspected !== 'missing_signature') {
    throw refuse(settings, inspected, sender.readSignature(header).timestamp)
  }
  if (takesUnsigned(sender) && length <= MAX_UNSIGNED_BYTES) return undefined
  throw refuse(settings, inspected)
}
