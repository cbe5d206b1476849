import { readFetchBody } from '../adapter'
import { DEFAULT_MAX_BODY_BYTES } from '../body-errors'
import { asBody, decodeText } from '../bytes'
import { expectArgument, PlugwireError } from '../errors'
import type { Logger } from '../logger'
import { withDeadline } from '../shared/deadline'
import { isRecord, MAX_TIMER_MS } from '../values'
import { MushiPluginApiError } from './api-error'

/** The options of `createMushiClient`. */
export interface MushiClientOptions {
  apiKey: string | undefined
  projectId: string | undefined
  /** Default: Mushi's hosted API. */
  baseUrl?: string | undefined
  /** Default: the global `fetch`. */
  fetchImpl?: typeof fetch | undefined
  /** The limit for one request, its answer's body included. Default 10,000. */
  timeoutMs?: number | undefined
  /** Default: the console. */
  logger?: Logger | undefined
}

/** A successful answer, in Mushi's envelope. */
export interface MushiResponse<Data = unknown> {
  ok: true
  data: Data
}

/** One request to Mushi. */
export interface Call {
  method: string
  path: string
  body?: unknown
  signal?: AbortSignal | undefined
}

const HOSTED_API = 'https://dxptnwrhwsqckaftyymj.supabase.co/functions/v1/api'

/** Gives the function that sends each request, exactly once. */
export function createTransport(options: MushiClientOptions): <T>(call: Call) => Promise<T> {
  const { baseUrl = HOSTED_API, fetchImpl, timeoutMs = 10_000 } = { ...options }
  const credentials = {
    'X-Mushi-Api-Key': headerValue('apiKey', options?.apiKey),
    'X-Mushi-Project': headerValue('projectId', options?.projectId),
  }
  expectArgument(/^https?:\/\/[^/]/.test(baseUrl), 'baseUrl must start with https:// or http://')
  expectArgument(timeoutMs > 0 && timeoutMs <= MAX_TIMER_MS, 'timeoutMs must be 1 to 2147483647')
  const base = baseUrl.replace(/\/+$/, '')

  return async <T>({ method, path, body, signal }: Call): Promise<T> => {
    // Without the slash, a path such as `.example.com` would send the key to another host.
    expectArgument(path?.startsWith?.('/'), "The path must start with '/'")
    signal?.throwIfAborted()
    const isWrite = !['GET', 'HEAD'].includes(method)
    const init: RequestInit = {
      method,
      headers:
        body === undefined ? credentials : { ...credentials, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
      // `fetch` would carry the key along to wherever a redirect points.
      redirect: 'manual',
    }

    const late = (): Error => new DOMException(`timed out after ${timeoutMs} ms`, 'TimeoutError')
    let answer: { response: Response; text: string }
    try {
      answer = await withDeadline({ ms: timeoutMs, late, signal }, async ({ signal: deadline }) => {
        const response = await (fetchImpl ?? fetch)(base + path, { ...init, signal: deadline })
        return { response, text: await readText(response) }
      })
    } catch (cause) {
      signal?.throwIfAborted()
      const reason = cause instanceof Error ? cause.message : 'The request failed'
      const message = `No answer from Mushi: ${reason}${isWrite ? '. The write may have been applied' : ''}`
      throw Object.assign(new PlugwireError('UNAVAILABLE', message, { cause }), {
        retryable: !isWrite,
      })
    }

    const { response, text } = answer
    const parsed = parseJson(text)
    const isRefusal = isRecord(parsed) && parsed.ok === false
    // Text in a 2xx is a proxy's or a login page, not Mushi.
    if (response.ok && !isRefusal && typeof parsed !== 'string') return parsed as T
    const error = new MushiPluginApiError(response.status, parsed, response.headers)
    // Mushi ignores Idempotency-Key, and a 5xx can come after the write was stored.
    if (isWrite && response.status >= 500) error.retryable = false
    throw error
  }
}

/** Checked here because `fetch` would quote a bad value, and so the key, in its own error. */
function headerValue(option: string, value: unknown): string {
  const text = typeof value === 'string' ? value.trim() : ''
  expectArgument(text, `createMushiClient needs ${option}. Is its environment variable set?`)
  expectArgument(/^[ -~]+$/.test(text), `${option} has characters that a header cannot carry`)
  return text
}

async function readText(response: Response): Promise<string> {
  // node-fetch and hand-made test doubles have no web stream.
  if (!response.body?.getReader) return response.text()
  const { rawBody, bodyError } = await readFetchBody(response, DEFAULT_MAX_BODY_BYTES)
  const body = asBody(rawBody)
  if (body !== undefined) return decodeText(body, () => undefined)
  const isTooLarge = bodyError?.code === 'BODY_TOO_LARGE'
  throw new Error(isTooLarge ? 'the answer is over 5 MiB' : 'the answer was cut short')
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text || undefined
  }
}
