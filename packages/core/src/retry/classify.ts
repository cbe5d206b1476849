import { PlugwireError } from '../errors'
import { type HeadersInput, headerReader } from '../headers'

/** The places where `Response` and the common HTTP clients' errors keep these facts. */
interface Failure {
  name?: unknown
  status?: unknown
  statusCode?: unknown
  headers?: HeadersInput
  response?: Failure
  retryable?: unknown
}

const BUGS = /^(Type|Reference|Syntax|Range|URI|Eval|Assertion)Error$/

// `fetch` reports a network failure as a TypeError, in each runtime's own words.
const NETWORK_FAILURE =
  /^(fetch failed|terminated|failed to fetch|load failed|network ?(error|request)|error (sending|reading)|unable to connect|the socket connection)/i

/** Whether another try could end differently. */
export function isRetryable(error: unknown): boolean {
  const failure: Failure = Object(error)
  if (typeof failure.retryable === 'boolean') return failure.retryable

  const status = failure.status ?? failure.statusCode ?? failure.response?.status
  if (typeof status === 'number' && status >= 100) return status === 429 || status >= 500

  if (error instanceof PlugwireError) return ['UNAVAILABLE', 'IN_PROGRESS'].includes(error.code)
  if (failure.name === 'AbortError') return false
  if (failure.name === 'TypeError') return NETWORK_FAILURE.test((error as Error).message)
  return !BUGS.test(String(failure.name))
}

/** The wait that a failure's `Retry-After` asks for, in milliseconds. */
export function retryAfterMs(error: unknown): number | undefined {
  const failure: Failure = Object(error)
  const value = headerReader(failure.headers ?? failure.response?.headers)('retry-after') ?? ''
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000
  // An HTTP date starts with its weekday. `Date.parse` alone would also read `-5` as a date.
  const date = /^[a-z]{3}/i.test(value) ? Date.parse(value) : Number.NaN
  return Number.isNaN(date) ? undefined : Math.max(0, date - Date.now())
}
