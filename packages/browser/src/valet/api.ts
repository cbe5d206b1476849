import { ValetError } from './errors'
import { createScope, type Scope } from './timing'
import type { Tokens } from './tokens'

const READ_TIMEOUT_MS = 30_000
const DEFAULT_RETRY_AFTER_MS = 30_000

/** One call to Valet. */
export interface Call {
  path: string
  method?: 'POST'
  headers?: Record<string, string>
  body?: string | FormData
  /** Covers the body as well. Default 30 s. */
  timeoutMs?: number
}

/** Valet's routes, for one user. Every failure is a `ValetError`. */
export interface Api {
  tokens: Tokens
  /** Names the server and the agent. */
  identity: string[]
  debug(...values: unknown[]): void
  /** Makes one request. Gives a 2xx response, which lives as long as the scope, and its token. */
  open(call: Call, scope: Scope): Promise<[response: Response, token: string]>
  /** Gives the JSON answer, which must have `key`. A 401 is tried twice more, with new tokens. */
  json<Body>(call: Call, key: keyof Body, signal?: AbortSignal): Promise<Body>
}

/** Makes the API at a base URL. */
export function createApi(
  baseUrl: string,
  agentId: string,
  tokens: Tokens,
  debug: Api['debug'],
): Api {
  const open: Api['open'] = async ({ path, timeoutMs = READ_TIMEOUT_MS, ...init }, scope) => {
    const { signal } = scope
    const token = await tokens.get(signal)
    scope.limit(timeoutMs)
    const response = await fetch(`${baseUrl}/api/v2/${path}`, {
      ...init,
      headers: { ...init.headers, authorization: `Bearer ${token}` },
      cache: 'no-store',
      signal,
    }).catch((cause) => {
      throw signal.reason ?? new ValetError('NETWORK', 'Could not reach Valet', { cause })
    })
    debug(path, response.status)
    if (response.ok) return [response, token]
    if (response.status === 401) tokens.drop(token)
    throw await refusal(response)
  }

  const json = async <Body>(
    call: Call,
    key: keyof Body,
    signal?: AbortSignal,
    tries = 3,
  ): Promise<Body> => {
    const scope = createScope(signal)
    try {
      const [response] = await open(call, scope)
      const body = await response.json().catch(() => {})
      if (body?.[key] != null) return body
      throw scope.signal.reason ?? new ValetError('BAD_RESPONSE', `Valet sent no ${key as string}`)
    } catch (error) {
      if ((error as ValetError).status !== 401 || tries < 2) throw error
      return json(call, key, signal, tries - 1)
    } finally {
      scope.end()
    }
  }

  return { tokens, identity: [baseUrl, agentId], debug, open, json }
}

async function refusal(response: Response): Promise<ValetError> {
  const { status } = response
  const message = `Valet answered ${status}`
  if (status !== 429) {
    const mayPass = status === 408 || status >= 500
    const code = status === 401 ? 'UNAUTHORIZED' : mayPass ? 'SERVER_ERROR' : 'REFUSED'
    return new ValetError(code, message, { status })
  }
  const wait = await waitAskedBy(response)
  return new ValetError('RATE_LIMITED', `rate_limited: ${message}`, { status, ...wait })
}

/** `retryAfterSeconds` is only ever the server's own number, while `retryAfterMs` has a default. */
async function waitAskedBy(
  response: Response,
): Promise<Pick<ValetError, 'retryAfterMs' | 'retryAfterSeconds'>> {
  const inBody: unknown = (await response.json().catch(() => {}))?.retry_after_seconds
  // A page sees the header only if the server's CORS policy exposes it.
  const after = response.headers.get('retry-after') ?? `${inBody}`
  const seconds = /^\d*\.?\d+$/.test(after) ? Number(after) : undefined
  const ms = seconds === undefined ? Date.parse(after) - Date.now() : seconds * 1000
  return {
    retryAfterMs: Number.isNaN(ms) ? DEFAULT_RETRY_AFTER_MS : Math.max(ms, 0),
    retryAfterSeconds: typeof inBody === 'number' ? inBody : seconds,
  }
}

/** Hands each chunk of a body to `onChunk`, until it ends. */
export async function readChunks(
  { body }: Response,
  onChunk?: (chunk: Uint8Array) => void,
): Promise<void> {
  const reader = body?.getReader()
  while (reader) {
    const { value } = await reader.read()
    if (!value) return
    onChunk?.(value)
  }
}
