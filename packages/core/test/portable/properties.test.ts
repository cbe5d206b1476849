import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { sign, verify } from '../../src'
import { headerReader } from '../../src/headers'
import { mushi, tether } from '../../src/senders'
import { parseSignatureFields } from '../../src/signature/fields'
import { SECRET, setUp } from '../support'

fc.configureGlobal({ seed: 20_260_101, numRuns: 200 })

const hex = fc
  .uint8Array({ minLength: 32, maxLength: 32 })
  .map((b) => Buffer.from(b).toString('hex'))
const secrets = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => text.trim())
const clocks = fc.integer({ min: 0, max: 4e12 })
const spaces = fc.constantFrom('', ' ', '  ', '\t')

describe('header parsers', () => {
  it('finds t and every v1 in any order, among other fields and spaces', () => {
    const cases = fc
      .tuple(
        fc.nat(),
        fc.array(hex, { minLength: 1 }),
        fc.array(fc.stringMatching(/^[a-s]\w*=\w*$/)),
      )
      .chain(([t, signatures, others]) => {
        const fields = [`t=${t}`, ...signatures.map((one) => `v1=${one}`), ...others]
        const shuffled = fc.shuffledSubarray(fields, { minLength: fields.length })
        return fc.tuple(fc.constant(t), fc.constant(signatures), shuffled, spaces)
      })
    fc.assert(
      fc.property(cases, ([t, signatures, fields, gap]) => {
        const parsed = parseSignatureFields(fields.join(`${gap},${gap}`))
        expect(parsed.timestamp).toBe(`${t}`)
        expect(parsed.signatures.toSorted()).toEqual(signatures.toSorted())
      }),
    )
  })

  it('reads a header alike whatever its case, container and repetition', () => {
    const names = fc.mixedCase(fc.constant('x-tether-timestamp'))
    fc.assert(
      fc.property(names, hex, fc.integer({ min: 1, max: 4 }), (name, value, times) => {
        const copies = Array(times).fill(value)
        const forms = [
          { [name]: copies },
          { [name]: copies.join(', ') },
          new Headers(copies.map((copy) => [name, copy])),
        ]
        for (const form of forms) expect(headerReader(form)('X-Tether-Timestamp')).toBe(value)
      }),
    )
  })

  it('answers 401 to any header values, and never throws', async () => {
    const pieces = fc.constantFrom('t=', 'v1=', 'sha256=', ',', ' ', `${Date.now()}`)
    const values = fc.oneof(
      fc.anything(),
      fc.array(fc.oneof(pieces, hex, fc.string())).map((parts) => parts.join('')),
    )
    const receivers = [mushi, tether].map((sender) => setUp({ sender }).receiver)
    await fc.assert(
      fc.asyncProperty(values, values, async (signature, timestamp) => {
        const headers = {
          'x-mushi-signature': signature,
          'x-tether-signature': signature,
          'x-tether-timestamp': timestamp,
        }
        for (const receiver of receivers) {
          expect((await receiver({ headers, rawBody: '{}' })).status).toBe(401)
        }
      }),
    )
  })
})

describe.each([mushi, tether])('$name: sign, then verify', (sender) => {
  it('accepts any body under any secret at any time', async () => {
    const bodies = fc.oneof(fc.uint8Array(), fc.string({ unit: 'binary' }))
    await fc.assert(
      fc.asyncProperty(secrets, bodies, clocks, async (secret, rawBody, time) => {
        const input = { sender, secret, rawBody, now: () => time }
        expect(await verify({ ...input, headers: await sign(input) })).toEqual({ valid: true })
      }),
    )
  })

  it('refuses one flipped bit, and another secret', async () => {
    const bodies = fc.uint8Array({ minLength: 1 })
    await fc.assert(
      fc.asyncProperty(bodies, fc.nat(), secrets, async (rawBody, bit, other) => {
        const input = { sender, secret: SECRET, rawBody }
        const signed = { ...input, headers: await sign(input) }
        const flipped = rawBody.slice()
        flipped[(bit >> 3) % flipped.length] ^= 1 << (bit & 7)
        expect((await verify({ ...signed, rawBody: flipped })).reason).toBe('signature_mismatch')
        expect((await verify({ ...signed, secret: other })).reason).toBe('signature_mismatch')
      }),
    )
  })
})
