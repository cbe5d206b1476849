import { createParser } from 'eventsource-parser'
import { readChunks } from './api'
import { ValetError } from './errors'
import { FAILURES_TO_REPORT, type Link, waitToRetry } from './link'
import { createScope } from './timing'
import type { StreamEvent } from './wire'

const MAX_EVENT_LENGTH = 2 ** 22
const GRACEFUL = ['server_cap', 'shutdown', 'auth_expiring']
/** A connection is sound if it lasts this long, or brings a new message. */
const SOUND_AFTER_MS = 10_000
/** How many unsound connections in a row are replaced with no extra wait. */
const FREE_RECONNECTS = 3

/** Those who hear a stream. */
export interface Audience {
  /** Gets each connection's events. No message comes before its connection's `ready`. */
  onEvent(event: StreamEvent): void
  /** Gets each failure of a stream that is staying down. */
  onDown(error: ValetError): void
}

/** What a stream needs of the code that reads it. */
export interface StreamReader extends Audience {
  idleTimeoutMs: number
  /** How many different messages have come so far. */
  progress(): number
}

/** Keeps one stream open until the signal aborts or the convo fails. It never rejects. */
export async function keepStreaming(
  link: Link,
  reader: StreamReader,
  signal: AbortSignal,
): Promise<void> {
  let failures = 0
  let unsound = 0
  let refusals = 0
  let neverReady = 0
  let last: Ending = {}
  while (!signal.aborted) {
    const progress = reader.progress()
    const ending = await streamOnce(link, reader, signal)
    if (signal.aborted) return
    const { error, readyAt, reason = '' } = ending
    link.api.debug('stream ended', error?.code ?? reason)

    refusals = error?.status === 401 ? refusals + 1 : 0
    if (error && refusals > 2) return link.fail(error, 'auth')
    if (error?.code === 'REFUSED') return link.fail(error, 'stream')
    if (error?.code === 'TOKEN_FAILED' && last.error?.code !== error.code)
      link.report(error, 'auth')
    last = ending

    neverReady = readyAt ? 0 : neverReady + 1
    // Three of either would leave the user waiting for a minute or more.
    const isSlowFailure = error?.code === 'RATE_LIMITED' || error?.code === 'TIMEOUT'
    const isDown = neverReady >= (isSlowFailure ? 1 : FAILURES_TO_REPORT)
    // A handler of the `auth` error may have paused the convo.
    if (isDown && !signal.aborted) {
      reader.onDown(error ?? new ValetError('BAD_RESPONSE', 'The stream ended before it was ready'))
    }

    const isGraceful = GRACEFUL.includes(reason)
    if (readyAt) failures = 0
    if (readyAt || isGraceful) {
      const lasted = readyAt && Date.now() - readyAt > SOUND_AFTER_MS
      unsound = lasted || reader.progress() > progress ? 0 : unsound + 1
    }
    if (!isGraceful && !refusals) failures++
    const delays = Math.max(failures, unsound - FREE_RECONNECTS)
    if (delays > 0 && !refusals) await waitToRetry(delays, signal, error)
  }
}

interface Ending {
  readyAt?: number
  reason?: string
  error?: ValetError
}

async function streamOnce(
  { api, path }: Link,
  { idleTimeoutMs, onEvent }: StreamReader,
  signal: AbortSignal,
): Promise<Ending> {
  const ending: Ending = {}
  const scope = createScope(signal)
  try {
    const [response, token] = await api.open(
      {
        path: `${path}/events`,
        headers: { accept: 'text/event-stream' },
        timeoutMs: idleTimeoutMs,
      },
      scope,
    )
    const parser = createParser({
      maxBufferSize: MAX_EVENT_LENGTH,
      onEvent({ event: name, data }) {
        const event = parseEvent(name, data)
        if (scope.signal.aborted) return
        if (event.type === 'ready') ending.readyAt = Date.now()
        // The history that follows `ready` has any message that is skipped here.
        if (ending.readyAt || event.type !== 'message') onEvent(event)
        if (event.type !== 'closed') return
        ending.reason = event.reason
        if (event.reason === 'auth_expiring') api.tokens.drop(token)
        scope.end()
      },
      onError: ({ type }) => type === 'max-buffer-size-exceeded' && scope.end(),
    })
    const decoder = new TextDecoder()
    const reading = readChunks(response, (chunk) => {
      scope.limit(idleTimeoutMs)
      parser.feed(decoder.decode(chunk, { stream: true }))
    })
    await Promise.race([reading, scope.ended])
  } catch (cause) {
    ending.error =
      cause instanceof ValetError ? cause : new ValetError('NETWORK', 'The stream broke', { cause })
  }
  // The scope ends quietly at its deadline.
  if (scope.signal.reason instanceof ValetError) ending.error ??= scope.signal.reason
  scope.end()
  return ending
}

/** An event whose data is unreadable keeps its name alone. */
function parseEvent(name: string | undefined, data: string): StreamEvent {
  let fields: { type?: string } | undefined
  try {
    fields = JSON.parse(data)
  } catch {}
  return { ...fields, type: name ?? fields?.type ?? 'message' } as StreamEvent
}
