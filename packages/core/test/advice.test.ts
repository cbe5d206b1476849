// What the log tells a person to do, and how much it says.
import { afterEach, describe, expect, it, vi } from 'vitest'
import { reply } from '../src'
import { discord, slack, standardWebhooks, stripe } from '../src/senders'
import { createDelivery } from '../src/testing'
import { failure, mushiBody, mushiRequest, OK, SECRET, setUp } from './support'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

const forged = () => mushiRequest(mushiBody(), { secret: 'another' })
const lastWarning = ({ warn }) => warn.mock.calls.at(-1)[1]

describe('a refusal', () => {
  it('names the sender, the receiver and the next step, and keeps its reason', async () => {
    const { receiver, logger, outcomes } = setUp({ name: 'pager' })
    await receiver(forged())
    expect(logger.warn.mock.calls).toEqual([
      [
        { sender: 'mushi', receiver: 'pager', code: 'BAD_SIGNATURE' },
        expect.stringMatching(
          /^BAD_SIGNATURE: signature_mismatch\. The mushi receiver 'pager'.*secret/,
        ),
      ],
    ])
    expect(outcomes[0].reason).toBe('signature_mismatch')
  })

  it.each([
    [-400_000, '400 s ago, and the window is 120 s'],
    [400_000, '400 s in the future, and the window is 120 s'],
  ])('gives the age and the window (%i ms)', async (ms, text) => {
    const now = Date.now()
    const { receiver, logger } = setUp({ toleranceSeconds: 120, now: () => now })
    await receiver(mushiRequest(mushiBody(), { t: now + ms }))
    expect(lastWarning(logger)).toContain(text)
  })

  it('is logged ten times a minute for each reason, and then counted', async () => {
    vi.useFakeTimers()
    const { receiver, logger, outcomes } = setUp()
    for (let n = 0; n < 500; n++) await receiver(forged())
    await receiver({ headers: {}, rawBody: '' })
    expect([logger.warn.mock.calls.length, outcomes.length]).toEqual([11, 501])
    await vi.advanceTimersByTimeAsync(60_000)
    expect(lastWarning(logger)).toMatch(/signature_mismatch: 490 more/)
    await receiver(forged())
    expect(logger.warn).toHaveBeenCalledTimes(13)
  })

  it('has its count written when the receiver closes', async () => {
    const { receiver, logger } = setUp()
    for (let n = 0; n < 12; n++) await receiver(forged())
    await receiver.close()
    expect(lastWarning(logger)).toContain('2 more')
  })
})

it('logs each genuine delivery that fails, however many do', async () => {
  const { receiver, logger } = setUp({}, () => Promise.reject(new Error('down')))
  for (let n = 0; n < 30; n++) await receiver(mushiRequest())
  expect(logger.error).toHaveBeenCalledTimes(30)
})

describe('a secret', () => {
  it.each([
    [stripe, undefined, 'stripe secret is missing'],
    [stripe, ['a', ' '], 'stripe secret is missing'],
    [stripe, 7, 'malformed. Give a string'],
    [discord, 'abc', 'discord secret is malformed'],
    [standardWebhooks, '"whsec_YWJj"', 'malformed. The secret has quotation marks'],
  ])('that is unusable is told apart (%#)', (sender, secret, text) => {
    expect(() => setUp({ sender, secret })).toThrow(text)
  })

  it.each([
    ['"whsec_private"', 'quotation marks'],
    ['sk_live_private', 'API key'],
  ])('such as %s is suspected, and never shown', async (secret, text) => {
    const request = await createDelivery({ sender: stripe, secret: SECRET, event: 'a' })
    for (const given of [secret, () => secret]) {
      const { receiver, logger } = setUp({ sender: stripe, secret: given })
      await receiver(request)
      expect(lastWarning(logger)).toContain(text)
      expect(JSON.stringify(logger.warn.mock.calls)).not.toContain('private')
    }
  })

  it('is taken as Supabase shows it, for a body with no name', async () => {
    const secret = `whsec_${btoa(SECRET)}`
    const envelope = () => ({ body: { user: 1 } })
    const { receiver, handler } = setUp({ sender: standardWebhooks, secret: `v1,${secret}` })
    await receiver(await createDelivery({ sender: standardWebhooks, secret, event: 'a', envelope }))
    expect(handler.mock.calls[0][0]).toMatchObject({ event: 'message', data: { user: 1 } })
  })

  it('may be missing while Next.js builds, and then fails each request', async () => {
    vi.stubEnv('NEXT_PHASE', 'phase-production-build')
    const { receiver } = setUp({ secret: undefined })
    expect(await receiver(mushiRequest())).toEqual(failure(500, 'MISSING_SECRET'))
  })
})

describe('an event whose answer the sender uses', () => {
  const event = 'issuing_authorization.request'
  const authorization = () => createDelivery({ sender: stripe, secret: SECRET, event })

  it('runs past the queue, and its reply is the answer', async () => {
    const queue = { send: vi.fn() }
    const approve = () => reply({ approved: true })
    const { receiver, logger } = setUp({ sender: stripe, name: 'cards', queue }, approve)
    expect((await receiver(await authorization())).body).toEqual({ approved: true })
    expect([queue.send.mock.calls, logger.warn.mock.calls]).toEqual([[], []])
  })

  it('gets one warning if it has no reply', async () => {
    const { receiver, logger } = setUp({ sender: stripe }, () => Response.json({ approved: true }))
    for (let n = 0; n < 2; n++) expect(await receiver(await authorization())).toEqual(OK)
    expect(logger.warn.mock.calls).toEqual([
      [expect.objectContaining({ event }), expect.stringContaining('reply(')],
    ])
  })

  it('gets none if an empty answer will do, and the handler gave nothing', async () => {
    const { receiver, logger, handler } = setUp({ sender: slack })
    const command = await createDelivery({ sender: slack, secret: SECRET, event: '/roll' })
    await receiver(command)
    expect(logger.warn).not.toHaveBeenCalled()
    handler.mockReturnValue({ text: 'Rolled a 17' })
    await receiver(command)
    expect(lastWarning(logger)).toContain('reply(')
  })
})

it('uses the console for a level that the logger lacks', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await setUp({ logger: () => {} }).receiver(forged())
  expect(warn.mock.calls).toEqual([[expect.stringContaining('BAD_SIGNATURE'), expect.anything()]])
  warn.mockRestore()
})
