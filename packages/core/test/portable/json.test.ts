import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseJson } from '../../src'
import { failure, mushiRequest, setUp } from '../support'

fc.configureGlobal({ seed: 20_260_102, numRuns: 300 })

describe('parseJson', () => {
  it.each([
    ['9007199254740991', 9007199254740991],
    ['-9007199254740991', -9007199254740991],
    ['9007199254740992', '9007199254740992'],
    ['-820982911946154508', '-820982911946154508'],
    ['1'.repeat(400), '1'.repeat(400)],
    ['0.12345678901234567890', 0.12345678901234568],
    ['12345678901234567890.5', 12345678901234567000],
    ['12345678901234567890e-10', 1234567890.1234567],
    ['1e21', 1e21],
    ['"a: 12345678901234567890"', 'a: 12345678901234567890'],
    ['"\\": 12345678901234567890"', '": 12345678901234567890'],
  ])('reads %s', (text, value) => {
    expect(parseJson(`{"a":${text},"b":[${text}, ${text}\n]}`)).toEqual({
      a: value,
      b: [value, value],
    })
  })

  it('changes no value but the unsafe integers', () => {
    const digits = fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n })
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { depthSize: 'small' },
        digits.map((n) => [`${n}`, Number.isSafeInteger(Number(n)) ? Number(n) : `${n}`]),
        fc
          .array(fc.oneof(digits, fc.constantFrom('\\', '"', ':', ',', '[', '{', ' ')))
          .map((parts) => [JSON.stringify(parts.join('')), parts.join('')]),
        fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((n) => [`${n}`, JSON.parse(`${n}`)]),
        fc
          .array(tie('node'), { maxLength: 4 })
          .map((items) => [`[${items.map(([text]) => text)}]`, items.map(([, value]) => value)]),
        fc
          .tuple(digits, tie('node'))
          .map(([key, [text, value]]) => [`{ "${key}" :\t${text} }`, { [key]: value }]),
      ),
    }))
    fc.assert(
      fc.property(node, ([text, value]) => {
        expect(parseJson(`[${text}]`)).toEqual([value])
      }),
    )
  })

  it.each(['{ 12345678901234567890: 1}', '[012345678901234567890]', '[12345678901234567890'])(
    'still refuses %s',
    (text) => expect(() => parseJson(text)).toThrow(SyntaxError),
  )

  it('allows 512 levels, and any number of siblings or of brackets in a string', () => {
    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)
    expect(parseJson(nested(512))).toHaveLength(1)
    expect(() => parseJson(nested(513))).toThrow('over 512 deep')
    expect(() => parseJson(`[{}, {"a": ${nested(511)}}]`)).toThrow('over 512 deep')
    expect(parseJson(`[${Array(600).fill('{}')}]`)).toHaveLength(600)
    expect(parseJson(JSON.stringify([nested(600)]))).toEqual([nested(600)])
  })
})

it('answers 400 to a body that is nested too deep, and logs the limit', async () => {
  const { receiver, logger } = setUp()
  expect(await receiver(mushiRequest('{"a":'.repeat(1e5)))).toEqual(failure(400, 'INVALID_JSON'))
  expect(logger.warn.mock.calls[0][1]).toContain('512')
})
