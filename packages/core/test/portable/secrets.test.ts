import { describe, expect, it, vi } from 'vitest'
import { defineSender } from '../../src'
import { mushi } from '../../src/senders'
import { createKeyring } from '../../src/signature/keys'
import { failure, mushiBody, mushiRequest, OK, SECRET, setUp } from '../support'

const signedWith = (secret) => mushiRequest(mushiBody(), { secret })
const UNUSABLE = [[undefined], [''], [' \n'], [[]], [[SECRET, undefined]], [42]]

describe('a fixed secret', () => {
  it.each([...UNUSABLE, [null]])('throws at creation for %j', (secret) => {
    expect(() => setUp({ secret })).toThrow(expect.objectContaining({ code: 'MISSING_SECRET' }))
  })

  it('accepts each secret of a list, and no other', async () => {
    const { receiver } = setUp({ secret: ['new', 'old'] })
    expect(await receiver(signedWith('new'))).toEqual(OK)
    expect(await receiver(signedWith('old'))).toEqual(OK)
    expect(await receiver(signedWith('older'))).toEqual(failure(401, 'BAD_SIGNATURE'))
  })
})

it.each([
  ['fixed', ' padded\n'],
  ['from a function', () => ' padded\n'],
])('tries a padded secret (%s) both ways, with one warning', async (_name, secret) => {
  const { receiver, logger } = setUp({ secret })
  expect(await receiver(signedWith('padded'))).toEqual(OK)
  expect(await receiver(signedWith(' padded\n'))).toEqual(OK)
  expect(logger.warn.mock.calls).toEqual([
    [{ sender: 'mushi' }, expect.stringContaining('whitespace')],
  ])
})

describe('a secret function', () => {
  const secrets = { a: 'secret-a', b: ['secret-b'] }
  const secret = async ({ headers }) => {
    const tenant = headers['x-tenant']
    expect(headers.get('X-Tenant')).toBe(tenant)
    return secrets[tenant] ? { secret: secrets[tenant], tenant } : null
  }

  it.each([
    ['a record', (headers) => headers],
    ['Headers', (headers) => new Headers(headers)],
  ])('keeps tenants apart, given %s', async (_name, wrap) => {
    const { receiver, handler, outcomes } = setUp({ secret })
    const send = (tenant, key) => {
      const { headers, rawBody } = signedWith(key)
      return receiver({ headers: wrap({ ...headers, 'X-Tenant': tenant }), rawBody })
    }
    expect(await send('a', 'secret-a')).toEqual(OK)
    expect(await send('b', 'secret-b')).toEqual(OK)
    expect(await send('b', 'secret-a')).toEqual(failure(401, 'BAD_SIGNATURE'))
    expect(await send('c', 'secret-a')).toEqual(failure(401, 'BAD_SIGNATURE'))
    expect(handler.mock.calls.map(([, tools]) => tools.tenant)).toEqual(['a', 'b'])
    expect(outcomes.at(-1).reason).toBe('unknown_tenant')
  })

  it.each([...UNUSABLE, [{ tenant: 'a', secret: '' }]])('gives 500 for %j', async (found) => {
    const { receiver } = setUp({ secret: () => found })
    expect(await receiver(signedWith(''))).toEqual(failure(500, 'MISSING_SECRET'))
  })

  it('gives 500 when it throws, and logs why', async () => {
    const err = new Error('vault is down')
    const { receiver, logger } = setUp({ secret: () => Promise.reject(err) })
    expect(await receiver(mushiRequest())).toEqual(failure(500, 'MISSING_SECRET'))
    expect(logger.error.mock.calls[0][0].err).toBe(err)
  })

  it('gets the context, and is not asked about an unsigned request', async () => {
    const find = vi.fn(({ context }) => context.key)
    const { receiver } = setUp({ secret: find })
    await receiver({ headers: {}, rawBody: '' })
    expect(find).not.toHaveBeenCalled()
    expect(await receiver({ ...mushiRequest(), context: { key: SECRET } })).toEqual(OK)
  })
})

it('prepares a key once for each way of decoding it, and holds at most 1,000', () => {
  const prepare = vi.fn((bytes) => bytes.length)
  const keysFor = createKeyring(prepare)
  const hexKeyed = defineSender({ ...mushi, key: (secret) => Buffer.from(secret, 'hex') })
  expect([keysFor(mushi, 'abcd'), keysFor(hexKeyed, 'abcd')]).toEqual([[4], [2]])
  keysFor(hexKeyed, 'abcd')
  expect(prepare).toHaveBeenCalledTimes(2)
  for (let n = 0; n < 1000; n++) keysFor(mushi, `${n}`)
  keysFor(hexKeyed, 'abcd')
  expect(prepare).toHaveBeenCalledTimes(1003)
})
