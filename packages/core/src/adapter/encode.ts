import type { Answer } from '../receiver/types'

/** An answer that is ready for the wire. */
export interface EncodedAnswer {
  status: number
  /** Names are in lower case. */
  headers: Record<string, string>
  body: string | undefined
}

/** Writes an answer's body as text and gives it a content type, unless it has one. */
export function encodeAnswer({ status, body, headers }: Answer): EncodedAnswer {
  // `Response` throws if either of these statuses has a body.
  if (body === undefined || status === 204 || status === 205) {
    return { status, headers: { ...headers }, body: undefined }
  }
  const isText = typeof body === 'string'
  const type = isText ? 'text/plain; charset=utf-8' : 'application/json'
  return {
    status,
    headers: headers ? { 'content-type': type, ...headers } : { 'content-type': type },
    body: isText ? body : JSON.stringify(body),
  }
}
