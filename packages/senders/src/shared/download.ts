import { withDeadline } from '~shared/deadline'

/** The part of `fetch` that a sender uses. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** How long a download may take. A proof has 4 s in all. */
export const DOWNLOAD_MS = 3000

/** A chain of certificates has under 10 KiB. */
const MAX_BYTES = 65_536

/**
 * Gets a small text over HTTPS, and follows no redirect. The caller has checked that the host is
 * the vendor's. Errors name the host alone, since the rest of the URL came from a request.
 */
export async function download(url: string, fetch: Fetch = globalThis.fetch): Promise<string> {
  const { protocol, host, search } = new URL(url)
  if (protocol !== 'https:') throw new Error(`${host} was not asked, since the URL is not HTTPS`)
  const controller = new AbortController()
  const late = (): Error => new Error(`${host} took over ${DOWNLOAD_MS} ms`)

  async function get(): Promise<string> {
    let response: Response
    try {
      // Workers have no `redirect: 'error'`.
      response = await fetch(url, { redirect: 'manual', signal: controller.signal })
    } catch (cause) {
      // Some runtimes quote the URL, and a query may hold a token.
      throw new Error(`${host} could not be reached`, search ? {} : { cause })
    }
    if (response.redirected) throw new Error(`${host} redirected, and fetch followed`)
    if (response.status !== 200) throw new Error(`${host} answered ${response.status}`)
    return readText(response, host, controller.signal)
  }

  try {
    return await withDeadline({ ms: DOWNLOAD_MS, late }, get)
  } finally {
    // This frees the connection of a body that was not read to its end.
    controller.abort()
  }
}

async function readText(response: Response, host: string, signal: AbortSignal): Promise<string> {
  const reader = response.body?.getReader()
  const decoder = new TextDecoder()
  let text = ''
  let size = 0
  while (reader && !signal.aborted) {
    const { done, value } = await reader.read()
    if (done) break
    size += value.length
    if (size > MAX_BYTES) throw new Error(`${host} sent over ${MAX_BYTES} bytes`)
    text += decoder.decode(value, { stream: true })
  }
  return text + decoder.decode()
}
