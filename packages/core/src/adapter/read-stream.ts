// Nothing is imported from Node here, so that an adapter for any runtime can use it.
import { type BodyError, HUNG_UP, READ_TIMEOUT_MS, STALLED } from '../body-errors'
import type { Admission, BodyRead } from '../receiver/types'
import { Collector } from './collect'

/** The part of a Node stream that is used to read it. */
export interface NodeStream {
  readonly readableEnded: boolean
  readonly readableEncoding: string | null
  readonly destroyed: boolean
  on(event: 'data', listener: (chunk: Uint8Array | string) => void): unknown
  on(event: 'end' | 'close' | 'error', listener: () => void): unknown
  resume?(): unknown
  destroy?(): unknown
}

const DISCARD_MS = 5000

/**
 * Reads a Node stream that nothing has read from. `limit` is a size, or what `admit` gave. It stops
 * at the limit or after 60 s, and never rejects.
 */
export function readStream(stream: NodeStream, limit: number | Admission): Promise<BodyRead> {
  return new Promise((resolve) => {
    const collector = new Collector(limit)
    if (stream.readableEnded) return resolve({ rawBody: collector.take() })
    if (stream.destroyed) return resolve({ bodyError: HUNG_UP })
    let isOver = false

    function finish(bodyError?: BodyError): void {
      if (isOver) return
      isOver = true
      clearTimeout(timer)
      if (bodyError) {
        collector.drop()
        discardStream(stream)
      }
      resolve(bodyError ? { bodyError } : { rawBody: collector.take() })
    }
    const onHangUp = (): void => finish(HUNG_UP)

    // Node drops its list of timers with each last one that keeps the process alive, which is slow.
    const timer = setTimeout(finish, READ_TIMEOUT_MS, STALLED).unref()
    stream.on('data', (data) => {
      if (isOver) return
      const cause = collector.add(
        typeof data === 'string'
          ? Buffer.from(data, (stream.readableEncoding ?? 'utf8') as 'utf8')
          : data,
      )
      if (cause) finish(cause)
    })
    stream.on('end', () => finish())
    stream.on('close', onHangUp)
    stream.on('error', onHangUp)
    // A listener does not restart a stream that earlier code paused.
    stream.resume?.()
  })
}

/**
 * Throws away the rest of a refused body, and drops the connection if that takes over 5 s.
 * Dropping it at once would reset the socket before the client has read the answer.
 */
export function discardStream(stream: NodeStream): void {
  if (stream.readableEnded || stream.destroyed) return
  const timer = setTimeout(() => stream.destroy?.(), DISCARD_MS).unref()
  stream.on('close', () => clearTimeout(timer))
  stream.resume?.()
}
