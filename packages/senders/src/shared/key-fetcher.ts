// Anyone can send a request that names a key, so what a request can make us fetch is rationed:
//
// 1. A URL is fetched at most once in `PAUSE_MS`, and requests that come meanwhile share the fetch.
// 2. A URL whose key has verified a request is kept apart. No other URL evicts it or delays its renewal.
// 3. Other URLs share an allowance. Those that were held back and come again, as a vendor's retry
//    does, have a second one, which a flood of ever new URLs can't spend.
import { DOWNLOAD_MS, download, type Fetch } from './download'

/** How long keys are used before they are fetched again. */
const MAX_AGE_MS = 3_600_000

/** The least time between two fetches of a URL, and the period of each allowance. */
export const PAUSE_MS = 10_000

const FETCHES_PER_ALLOWANCE = 5

/** How long a URL that has drawn on the second allowance must leave it to others. */
const SECOND_CHANCE_GAP_MS = 300_000

/** The most URLs that are kept, both of those that verified a request and of the others. */
const MAX_URLS = 64

/** The most URLs that are remembered as held back. */
const MAX_HELD_BACK = 4096

const POLL_MS = 20

interface Entry<Keys> {
  keys?: Keys
  fetchedAt: number
  triedAt: number
  isFetching: boolean
}

/** Fetches and keeps one vendor's keys. */
export interface KeyFetcher<Keys> {
  /**
   * Gives the keys at a URL, and whether they were fetched for this call. It throws if a fetch is
   * needed, and fails or is held back. The caller has checked that the URL is the vendor's.
   */
  get(url: string, maxAgeMs?: number): Promise<{ keys: Keys; isNew: boolean }>
  /** Notes that the keys at a URL have verified a request. */
  keep(url: string): void
}

/** The clock may be set back, which must not make anything last longer. */
const isWithin = (ms: number, time: number): boolean => Math.abs(Date.now() - time) < ms

/** Makes a {@link KeyFetcher}. `read` turns a download into keys, and throws if it has none. */
export function createKeyFetcher<Keys>(
  fetch: Fetch | undefined,
  read: (text: string) => Promise<Keys>,
): KeyFetcher<Keys> {
  const proven = new Map<string, Entry<Keys>>()
  const unproven = new Map<string, Entry<Keys>>()
  const admits = createRation()

  async function renew(url: string, entry: Entry<Keys>): Promise<Keys> {
    entry.triedAt = Date.now()
    entry.isFetching = true
    try {
      entry.keys = await read(await download(url, fetch))
      entry.fetchedAt = Date.now()
      return entry.keys
    } finally {
      entry.isFetching = false
    }
  }

  return {
    async get(url, maxAgeMs = MAX_AGE_MS) {
      const entry = proven.get(url) ??
        unproven.get(url) ?? { fetchedAt: -Infinity, triedAt: -Infinity, isFetching: false }
      const { keys } = entry
      if (keys && isWithin(maxAgeMs, entry.fetchedAt)) return { keys, isNew: false }

      if (isWithin(PAUSE_MS, entry.triedAt)) {
        await fetchEnded(entry)
        if (entry.keys && entry.keys !== keys) return { keys: entry.keys, isNew: true }
        throw heldBack(url, `it was tried in the last ${PAUSE_MS} ms`)
      }
      if (!proven.has(url)) {
        if (!admits(url)) throw heldBack(url, 'requests have named too many unknown URLs')
        setNewest(unproven, url, entry, MAX_URLS)
      }
      return { keys: await renew(url, entry), isNew: true }
    },

    keep(url) {
      const entry = unproven.get(url)
      if (!entry) return
      for (const [other, { fetchedAt }] of proven) {
        if (proven.size >= MAX_URLS && !isWithin(MAX_AGE_MS, fetchedAt)) proven.delete(other)
      }
      if (proven.size >= MAX_URLS) return
      unproven.delete(url)
      proven.set(url, entry)
    },
  }
}

const heldBack = (url: string, why: string): Error =>
  new Error(`A fetch from ${new URL(url).host} was held back, because ${why}`)

/**
 * Waits on the caller's own timer. On Workers, a promise from another request never settles if
 * that request is cancelled.
 */
async function fetchEnded(entry: Entry<unknown>): Promise<void> {
  for (let waited = 0; waited < DOWNLOAD_MS; waited += POLL_MS) {
    if (!entry.isFetching || !isWithin(DOWNLOAD_MS, entry.triedAt)) return
    await new Promise((resolve) => setTimeout(resolve, POLL_MS))
  }
}

/** Gives a function that says whether an unproven URL may be fetched now. */
function createRation(): (url: string) => boolean {
  const first = createAllowance()
  const second = createAllowance()
  const secondChanceAt = new Map<string, number>()
  return (url) => {
    if (first()) return true
    const usedAt = secondChanceAt.get(url)
    const isAdmitted = usedAt !== undefined && !isWithin(SECOND_CHANCE_GAP_MS, usedAt) && second()
    setNewest(secondChanceAt, url, isAdmitted ? Date.now() : (usedAt ?? -Infinity), MAX_HELD_BACK)
    return isAdmitted
  }
}

/** Gives a function that spends one fetch of this period's, if one is left. */
function createAllowance(): () => boolean {
  let startedAt = -Infinity
  let spent = 0
  return () => {
    if (!isWithin(PAUSE_MS, startedAt)) {
      startedAt = Date.now()
      spent = 0
    }
    return ++spent <= FETCHES_PER_ALLOWANCE
  }
}

function setNewest<Value>(map: Map<string, Value>, key: string, value: Value, max: number): void {
  map.delete(key)
  map.set(key, value)
  const [oldest = key] = map.keys()
  if (map.size > max) map.delete(oldest)
}
