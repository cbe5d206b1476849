import { afterEach, describe, expect, it, vi } from 'vitest'
import { download } from '../src/shared/download'
import { createKeyFetcher } from '../src/shared/key-fetcher'
import { serving, skip } from './support/key-pairs'

const at = (name: string | number) => `https://keys.example/${name}`
const read = async (text: string) => ({ text })
const onlyGood = () =>
  serving((url) => (url.includes('good') ? 'key' : new Response('', { status: 404 })))

afterEach(() => vi.useRealTimers())

describe('download', () => {
  it('asks for no redirect, and refuses one', async () => {
    const fetch = serving(() => Response.redirect(at('other'), 302))
    await expect(download(at('a'), fetch)).rejects.toThrow('keys.example answered 302')
    expect(fetch.mock.calls).toMatchObject([[at('a'), { redirect: 'manual' }]])
  })

  it('refuses an answer from a fetch that followed a redirect anyway', async () => {
    const followed = Object.defineProperty(new Response('key'), 'redirected', { value: true })
    await expect(download(at('a'), async () => followed)).rejects.toThrow('redirected')
  })

  it('asks nothing over plain HTTP', async () => {
    const fetch = serving('key')
    await expect(download('http://keys.example/a', fetch)).rejects.toThrow('not HTTPS')
    expect(fetch).not.toHaveBeenCalled()
  })

  it('takes 64 KiB, and stops reading an endless answer', async () => {
    expect(await download(at('a'), serving('k'.repeat(65_536)))).toHaveLength(65_536)
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(4096)) })
    const fetch = serving(() => new Response(endless))
    await expect(download(at('a'), fetch)).rejects.toThrow('over 65536 bytes')
    expect(fetch.mock.calls[0][1].signal.aborted).toBe(true)
  })

  it.each([
    ['headers', () => new Promise<Response>(() => {})],
    ['body', async () => new Response(new ReadableStream())],
  ])('waits 3 s for the %s, though fetch ignores the signal', async (_part, fetch) => {
    vi.useFakeTimers()
    const failed = expect(download(at('a'), fetch)).rejects.toThrow('took over 3000 ms')
    await vi.advanceTimersByTimeAsync(3000)
    await failed
  })

  it("keeps a URL's query out of its error", async () => {
    const fetch = (url: string) => Promise.reject(new Error(`No route to ${url}`))
    const error = await download(at('?Token=private'), fetch).catch((thrown) => thrown)
    expect([error.message, error.cause]).toEqual(['keys.example could not be reached', undefined])
  })
})

describe('the key fetcher', () => {
  const flood = (fetcher, from: number, count: number) =>
    Promise.allSettled(Array.from({ length: count }, (_, n) => fetcher.get(at(from + n))))

  it('shares one fetch among requests, and fetches again after an hour', async () => {
    const fetch = serving('key')
    const fetcher = createKeyFetcher(fetch, read)
    const all = await Promise.all(Array.from({ length: 50 }, () => fetcher.get(at('a'))))
    expect(new Set(all.map(({ keys }) => keys.text))).toEqual(new Set(['key']))
    skip(3_590_000)
    expect((await fetcher.get(at('a'))).isNew).toBe(false)
    skip(10_000)
    expect((await fetcher.get(at('a'))).isNew).toBe(true)
    expect(fetch).toHaveBeenCalledTimes(2)
  })

  it('pauses after a failure, and then recovers', async () => {
    const fetch = serving('key').mockRejectedValueOnce(new Error('down'))
    const fetcher = createKeyFetcher(fetch, read)
    await expect(fetcher.get(at('a'))).rejects.toThrow('could not be reached')
    await expect(fetcher.get(at('a'))).rejects.toThrow('held back')
    skip(10_000)
    expect((await fetcher.get(at('a'))).keys.text).toBe('key')
  })

  it('keeps its keys when an early renewal fails, but not past their age', async () => {
    const fetch = serving('key')
    const fetcher = createKeyFetcher(fetch, read)
    await fetcher.get(at('a'))
    fetch.mockRejectedValue(new Error('down'))
    skip(10_000)
    await expect(fetcher.get(at('a'), 0)).rejects.toThrow('could not be reached')
    expect((await fetcher.get(at('a'))).keys.text).toBe('key')
    skip(3_600_000)
    await expect(fetcher.get(at('a'))).rejects.toThrow('could not be reached')
  })

  it('makes 5 fetches for a flood of URLs, and 5 more if it repeats them', async () => {
    const fetch = onlyGood()
    const fetcher = createKeyFetcher(fetch, read)
    await flood(fetcher, 0, 1000)
    expect(fetch).toHaveBeenCalledTimes(5)
    await flood(fetcher, 0, 1000)
    await flood(fetcher, 0, 1000)
    expect(fetch).toHaveBeenCalledTimes(10)
  })

  it('keeps and renews a proven key during a flood of URLs that all have keys', async () => {
    const fetcher = createKeyFetcher(serving('key'), read)
    await fetcher.get(at('good'))
    fetcher.keep(at('good'))
    for (let n = 0; n < 200; n++) {
      skip(10_000)
      await fetcher.get(at(n))
      if (n % 2) fetcher.keep(at(n))
    }
    expect((await fetcher.get(at('good'))).isNew).toBe(false)
    expect((await fetcher.get(at(0))).isNew).toBe(true)
    skip(3_600_000)
    await flood(fetcher, 1000, 100)
    expect((await fetcher.get(at('good'))).isNew).toBe(true)
  })

  it("fetches a new key on the vendor's first retry, while a flood goes on", async () => {
    const fetcher = createKeyFetcher(onlyGood(), read)
    await flood(fetcher, 0, 1000)
    await expect(fetcher.get(at('good'))).rejects.toThrow('held back')
    skip(20_000)
    await flood(fetcher, 1000, 1000)
    expect((await fetcher.get(at('good'))).keys.text).toBe('key')
  })

  it('does not hang on the fetch of a request that was cancelled with its timers', async () => {
    vi.useFakeTimers()
    const fetch = serving('key').mockReturnValueOnce(new Promise(() => {}))
    const fetcher = createKeyFetcher(fetch, read)
    void fetcher.get(at('a'))
    vi.clearAllTimers()
    const failed = expect(fetcher.get(at('a'))).rejects.toThrow('held back')
    await vi.advanceTimersByTimeAsync(3000)
    await failed
    await vi.advanceTimersByTimeAsync(7000)
    expect((await fetcher.get(at('a'))).keys.text).toBe('key')
  })
})
