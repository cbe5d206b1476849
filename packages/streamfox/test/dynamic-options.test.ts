import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { filters } from '../src'
import { optionsOf, setUp } from './support'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function dynamic(dynamicOptions = {}, options = undefined) {
  const provider = vi.fn(async () => [
    { value: 'ufa', label: 'UFA', aliases: ['Universum'], secret: 1 },
  ])
  const { get, ...rest } = setUp({
    extraFilters: [
      filters.select('studio', {
        options,
        dynamicOptions: { source: 's', cacheTTLSeconds: 60, ...dynamicOptions },
      }),
    ],
    definition: { optionProviders: { s: provider } },
  })
  const ask = async (value) => (await get(`/catalog/movie/browse?studio=${value}`)).status
  const published = async () =>
    (await get('/manifest')).body.capabilities[0].endpoints[0].filters.at(-1).options
  return { provider, ask, published, ...rest }
}

it('feeds the manifest and validation from one call, until its time is up', async () => {
  const { provider, ask, published, handler } = dynamic({}, optionsOf('declared'))
  expect(await ask('')).toBe(200)
  expect(provider).not.toHaveBeenCalled()
  expect(await Promise.all([ask('universum'), ask('declared'), published()])).toEqual([
    200,
    400,
    [{ value: 'ufa', label: 'UFA', aliases: ['Universum'] }],
  ])
  expect(handler.mock.lastCall[0].filters[0].value.string).toBe('ufa')

  provider.mockResolvedValue(optionsOf('mgm'))
  vi.advanceTimersByTime(59_999)
  expect([await ask('mgm'), provider.mock.calls.length]).toEqual([400, 1])
  vi.advanceTimersByTime(1)
  expect([await ask('mgm'), await ask('ufa')]).toEqual([200, 400])
})

it.each([
  ['the last known', {}, undefined, [200, 400]],
  ['the declared', { fallbackToLastKnown: false }, optionsOf('mgm'), [400, 200]],
  ['no', { fallbackToLastKnown: false }, undefined, [503, 503]],
])(
  'uses %s options while the provider fails, and asks it once in 5 s',
  async (_, settings, options, answers) => {
    const { provider, ask, logger } = dynamic(settings, options)
    await ask('ufa')
    vi.advanceTimersByTime(60_000)
    provider.mockRejectedValueOnce(new Error('down'))
    expect([await ask('ufa'), await ask('mgm')]).toEqual(answers)
    expect(provider).toHaveBeenCalledTimes(2)
    expect(logger.error).toHaveBeenCalledWith(
      { source: 's', err: expect.any(Error) },
      'An option provider failed',
    )
    vi.advanceTimersByTime(5000)
    expect([await ask('ufa'), provider.mock.calls.length]).toEqual([200, 3])
  },
)

it('gives up on a provider after 5 s, and aborts its signal', async () => {
  const { provider, published } = dynamic({}, optionsOf('declared'))
  provider.mockReturnValue(new Promise(() => {}))
  const publishing = published()
  await vi.advanceTimersByTimeAsync(5000)
  expect(await publishing).toEqual(optionsOf('declared'))
  expect(provider.mock.lastCall[0].signal.aborted).toBe(true)
})

it('takes a malformed result for a failure', async () => {
  const { provider, ask, logger } = dynamic()
  provider.mockResolvedValue([{ value: 'a' }])
  expect(await ask('a')).toBe(503)
  expect(logger.error.mock.calls[0][0].err.message).toBe('[0].label is required')
})

it('needs no provider', async () => {
  const { get } = setUp({
    extraFilters: [filters.select('studio', { dynamicOptions: { source: 's' } })],
  })
  expect((await get('/catalog/movie/browse?studio=any')).status).toBe(200)
})
