import { describe, expect, it } from 'vitest'
import { defineSender, sign, verify } from '../../src'
import { mushi, tether } from '../../src/senders'
import { hmac, mushiRequest, SECRET, tetherRequest } from '../support'

const NOW = 1_800_000_000_000
const SECONDS = NOW / 1000
const now = () => NOW
const reasonOf = async (sender, request, more = {}) =>
  (await verify({ sender, secret: SECRET, now, ...request, ...more })).reason ?? 'valid'

describe('tether', () => {
  const digest = hmac(SECRET, `${SECONDS}.`, '{}')
  const check = (signature, timestamp) =>
    reasonOf(tether, {
      rawBody: '{}',
      headers: { 'X-Tether-Signature': signature, 'X-TETHER-TIMESTAMP': timestamp },
    })

  it.each([
    digest,
    `sha256=${digest}`,
    `SHA256=${digest.toUpperCase()}`,
    `sha256=${digest}, sha256=${digest}`,
    [digest, digest],
  ])('accepts the signature %j', async (signature) => {
    expect(await check(signature, `${SECONDS}`)).toBe('valid')
  })

  it.each([
    [`${SECONDS}, ${SECONDS}`, 'valid'],
    [[`${SECONDS}`], 'valid'],
    [undefined, 'missing_timestamp'],
    ['', 'missing_timestamp'],
    ['1e9', 'invalid_timestamp'],
    ['-1', 'invalid_timestamp'],
    [`${SECONDS}.0`, 'invalid_timestamp'],
    [`+${SECONDS}`, 'invalid_timestamp'],
    [`${SECONDS}, ${SECONDS + 1}`, 'invalid_timestamp'],
    [`${SECONDS + 86_400}`, 'replay_window_exceeded'],
    [`${NOW}`, 'replay_window_exceeded'],
    ['9'.repeat(400), 'replay_window_exceeded'],
    [`${SECONDS + 1}`, 'signature_mismatch'],
  ])('reads the timestamp %j as %s', async (timestamp, reason) => {
    expect(await check(digest, timestamp)).toBe(reason)
  })

  it.each([
    ['truncated', digest.slice(0, -2)],
    ['with a tail', `${digest}zz`],
    ['with half a byte more', `${digest}0`],
    ['not hex', 'z'.repeat(64)],
    ['huge', 'a'.repeat(1e6)],
    ['a label alone', 'sha256='],
  ])('refuses a signature that is %s', async (_name, signature) => {
    expect(await check(signature, `${SECONDS}`)).toBe('signature_mismatch')
  })

  it.each([
    [-300, 'valid'],
    [300, 'valid'],
    [-301, 'replay_window_exceeded'],
    [301, 'replay_window_exceeded'],
  ])('finds a delivery %i s off the clock %s', async (offset, reason) => {
    const request = tetherRequest('{}', { t: SECONDS + offset })
    expect(await reasonOf(tether, request, { now: () => NOW + 999 })).toBe(reason)
  })
})

describe('mushi', () => {
  const digest = hmac(SECRET, `${NOW}.`, '{}')
  const wrong = `v1=${'0'.repeat(64)}`

  it.each([
    [`t=${NOW},v1=${digest}`, 'valid'],
    [`v0=x, v1=${digest.toUpperCase()} , t=${NOW}`, 'valid'],
    [`t=${NOW},${wrong},v1=short,v1=${digest},${wrong}`, 'valid'],
    [`t=${NOW},v1=${digest}, t=${NOW},v1=${digest}`, 'valid'],
    [`t=${NOW},t=${NOW + 1},v1=${digest}`, 'invalid_timestamp'],
    [`v1=${digest}`, 'missing_timestamp'],
    [`t=${NOW},v0=${digest}`, 'missing_signature'],
    [`sha256=${hmac(SECRET, '', '{}')}`, 'missing_signature'],
    [`t=${NOW},v1=${hmac(SECRET, '', '{}')}`, 'signature_mismatch'],
    [`t=${SECONDS},v1=${hmac(SECRET, `${SECONDS}.`, '{}')}`, 'replay_window_exceeded'],
  ])('reads %s as %s', async (value, reason) => {
    const headers = new Headers({ 'x-mushi-signature': value })
    expect(await reasonOf(mushi, { headers, rawBody: '{}' })).toBe(reason)
  })

  it('keeps the window to the millisecond, and takes another tolerance', async () => {
    const at = (offset) => mushiRequest('{}', { t: NOW + offset })
    expect(await reasonOf(mushi, at(300_000))).toBe('valid')
    expect(await reasonOf(mushi, at(-300_001))).toBe('replay_window_exceeded')
    expect(await reasonOf(mushi, at(-300_001), { toleranceSeconds: 301 })).toBe('valid')
    expect(await reasonOf(mushi, at(1), { toleranceSeconds: 0 })).toBe('replay_window_exceeded')
    expect(await reasonOf(mushi, at(0), { now: () => Number.NaN })).toBe('replay_window_exceeded')
  })

  it('never decodes a secret that looks encoded', async () => {
    const secret = 'whsec_c2VjcmV0'
    expect(await reasonOf(mushi, mushiRequest('{}', { secret, t: NOW }), { secret })).toBe('valid')
  })
})

describe('verify', () => {
  const request = mushiRequest('{}', { t: NOW })

  it('gives the two exact results', async () => {
    const input = { sender: mushi, secret: SECRET, now, ...request }
    expect(await verify(input)).toStrictEqual({ valid: true })
    expect(await verify({ ...input, rawBody: '{ }' })).toStrictEqual({
      valid: false,
      reason: 'signature_mismatch',
    })
  })

  it.each([[undefined], [''], [' \n'], [7], [[]], [[SECRET, '']]])(
    'refuses the secret %j',
    async (secret) => {
      expect(await reasonOf(mushi, request, { secret })).toBe('missing_secret')
    },
  )

  it('takes bytes in any view, and no parsed body', async () => {
    const { buffer } = new TextEncoder().encode('..{}..')
    for (const rawBody of [buffer.slice(2, 4), new DataView(buffer, 2, 2), Buffer.from('{}')]) {
      expect(await reasonOf(mushi, request, { rawBody })).toBe('valid')
    }
    expect(await reasonOf(mushi, request, { rawBody: {} })).toBe('invalid_body')
  })

  it('tells apart bodies that decode to the same text', async () => {
    const signed = mushiRequest(Uint8Array.of(0x22, 0xfe, 0x22), { t: NOW })
    expect(await reasonOf(mushi, signed)).toBe('valid')
    const rawBody = Uint8Array.of(0x22, 0xff, 0x22)
    expect(await reasonOf(mushi, signed, { rawBody })).toBe('signature_mismatch')
  })
})

describe('sign', () => {
  it('writes the headers of each host', async () => {
    const input = { secret: SECRET, rawBody: '{"é":1}', now }
    expect(await sign({ ...input, sender: mushi })).toEqual(
      mushiRequest(input.rawBody, { t: NOW }).headers,
    )
    expect(await sign({ ...input, sender: tether })).toEqual(
      tetherRequest(input.rawBody, { t: SECONDS }).headers,
    )
  })

  it('names what is wrong with its input', async () => {
    await expect(sign({ sender: mushi, secret: '', rawBody: '' })).rejects.toMatchObject({
      code: 'MISSING_SECRET',
    })
    await expect(sign({ sender: mushi, secret: 's', rawBody: {} })).rejects.toThrow('stringify')
    await expect(sign({ sender: 'mushi', secret: 's', rawBody: '' })).rejects.toThrow('senders')
  })
})

describe('defineSender', () => {
  const acme = defineSender({
    name: 'acme',
    readSignature: (header) => ({
      signatures: header('Acme-Signature').split(' '),
      id: header('Acme-Id'),
    }),
    writeSignature: ({ signature, id }) => ({ 'acme-signature': signature, 'acme-id': id }),
    signedPrefix: ({ id }) => `${id}:`,
    encoding: 'base64',
    key: (secret) => Buffer.from(secret, 'hex'),
    readEvent: (body) => ({ event: body.type, data: body }),
  })

  it('signs and verifies with its own key, encoding and id', async () => {
    const headers = await sign({ sender: acme, secret: '00ff', rawBody: 'x', deliveryId: '7' })
    expect(headers['acme-signature']).toBe(hmac(Buffer.of(0, 255), '7:', 'x', 'base64'))
    const request = { headers, rawBody: 'x', secret: '00ff' }
    expect(await reasonOf(acme, request)).toBe('valid')
    expect(await reasonOf(acme, request, { headers: { ...headers, 'acme-id': '8' } })).toBe(
      'signature_mismatch',
    )
  })

  it('refuses a secret that decodes to nothing', async () => {
    expect(await reasonOf(acme, { headers: {}, rawBody: '', secret: 'zz' })).toBe('missing_secret')
  })

  it('does not throw when the sender trips on an absent header', async () => {
    expect(await reasonOf(acme, { headers: {}, rawBody: '', secret: '00' })).toBe(
      'missing_signature',
    )
  })

  it('names the part that a definition gets wrong', () => {
    expect(() => defineSender({ ...acme, readEvent: undefined })).toThrow('readEvent')
    expect(() => defineSender({ ...acme, encoding: 'b64' })).toThrow('encoding')
    expect(() => defineSender({ ...acme, timestampUnit: 's' })).toThrow('timestampUnit')
  })
})
