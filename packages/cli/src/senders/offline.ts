/**
 * Makes `fetch` refuse in this process, so that a sender which fetches keys reaches no network.
 * Gives a function that names the last host that was asked for.
 */
export function stayOffline(): () => string | undefined {
  let host: string | undefined
  globalThis.fetch = async (input) => {
    host = new URL(input instanceof Request ? input.url : input).host
    throw new Error('Nothing is fetched without --fetch-keys')
  }
  return () => host
}
