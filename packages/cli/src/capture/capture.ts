/** A request that was saved. */
export interface Capture {
  headers: Record<string, string>
  /** An object if only the parsed body was kept. */
  rawBody: Buffer | string | object
  method?: string | undefined
  /** Its path and query, or its whole URL. */
  target?: string | undefined
  /** When it arrived, in milliseconds. */
  time?: number | undefined
  /** What is doubtful about the capture itself. */
  note?: string | undefined
}

/** Lower-cases the names, and joins repeated ones as a server does. */
export function joinHeaders(pairs: readonly (readonly unknown[])[]): Record<string, string> {
  const headers = new Map<string, string>()
  for (const [name, value] of pairs) {
    const key = `${name}`.toLowerCase()
    headers.set(key, [headers.get(key) ?? [], value].flat().join(', ').trim())
  }
  return Object.fromEntries(headers)
}
