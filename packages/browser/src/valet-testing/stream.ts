import { randomUUID } from 'node:crypto'
import type { ServerResponse } from 'node:http'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { ClosedEvent } from '../valet/wire'
import type { ValetServerOptions } from './types'

const WARN_AHEAD_MS = 300_000
const MAX_STREAM_MS = 3_600_000

/** One client's event stream. */
export interface Stream {
  send(event: { type: string; [field: string]: unknown }): void
  close(reason: ClosedEvent['reason']): void
  drop(): void
  stall(): void
}

/** Starts a stream on a response. `onEnd` is called as soon as it stops counting as open. */
export function openStream(
  response: ServerResponse,
  expiresAt: number,
  { pingIntervalMs = 15_000, chunkSize }: ValetServerOptions,
  onEnd: () => void,
): Stream {
  let isSilent = false
  let written = Promise.resolve()

  const write = async (frame: Buffer): Promise<void> => {
    for (let start = 0; start < frame.length && !response.destroyed; ) {
      const end = start + Math.max(1, Math.floor(chunkSize?.() ?? frame.length))
      response.write(frame.subarray(start, end))
      start = end
      // Without a turn of the event loop, the pieces would leave in one packet.
      if (chunkSize) await nextTurn()
    }
  }
  const end = (): void => {
    isSilent = true
    clearInterval(pinger)
    clearTimeout(closer)
    onEnd()
  }
  const stream: Stream = {
    send(event) {
      if (isSilent) return
      const frame = Buffer.from(`event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`)
      written = written.then(() => write(frame))
    },
    close(reason) {
      stream.send({ type: 'closed', reason })
      end()
      written.then(() => response.end())
    },
    drop() {
      end()
      response.destroy()
    },
    stall() {
      isSilent = true
    },
  }

  const untilWarning = expiresAt - WARN_AHEAD_MS - Date.now()
  const reason = untilWarning < MAX_STREAM_MS ? 'auth_expiring' : 'server_cap'
  const closer = setTimeout(
    stream.close,
    Math.min(Math.max(untilWarning, 0), MAX_STREAM_MS),
    reason,
  )
  const pinger = setInterval(stream.send, pingIntervalMs, { type: 'ping' })
  response.on('close', end).writeHead(200, { 'content-type': 'text/event-stream' })
  stream.send({ type: 'ready', conn_id: randomUUID() })
  return stream
}
