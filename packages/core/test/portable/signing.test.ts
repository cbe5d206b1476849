import { createHmac, generateKeyPairSync, sign, verify } from 'node:crypto'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  fromText,
  hmacSign,
  hmacVerify,
  isSameToken,
  signWithPrivateKey,
  toText,
  verifyWithPublicKey,
} from '../../src/signing'
import { fromDer, toDer } from '../../src/signing/der'

const seeded = { seed: 15, numRuns: 100 }
const encodings = fc.constantFrom('hex', 'base64', 'base64url')

it('writes and reads bytes as Node does', () => {
  const bytes = fc.uint8Array({ maxLength: 7000, size: 'max' })
  const agrees = (given, encoding) => {
    expect(toText(given, encoding)).toBe(Buffer.from(given).toString(encoding))
    expect(Buffer.from(fromText(toText(given, encoding), encoding)).equals(given)).toBe(true)
  }
  fc.assert(fc.property(bytes, encodings, agrees), seeded)
})

it.each([
  ['abc', 'hex'],
  ['zz', 'hex'],
  ['a', 'base64'],
  ['a-b_', 'base64'],
  ['a+b/', 'base64url'],
  ['YQ==YQ==', 'base64'],
  [7, 'hex'],
])('does not read %s as %s', (text, encoding) => {
  expect(fromText(text, encoding)).toBeUndefined()
})

it('makes the HMACs that Node does, and takes no other', async () => {
  const hashes = fc.constantFrom('SHA-1', 'SHA-256', 'SHA-512')
  const text = fc.string({ unit: 'grapheme', minLength: 1 })
  const agrees = async (key, data, hash, encoding) => {
    const input = { key, data: [data, Buffer.from(data)], hash, encoding }
    const signature = createHmac(hash.replace('-', ''), key)
      .update(data + data)
      .digest(encoding)
    expect(await hmacSign(input)).toBe(signature)
    expect(await hmacVerify({ ...input, signature: ['', null, signature] })).toBe(true)
    const wrong = ['', undefined, {}, signature.slice(0, -4), `${signature}AAAA`, `${signature}!`]
    expect(await hmacVerify({ ...input, signature: wrong })).toBe(false)
  }
  await fc.assert(fc.asyncProperty(text, text, hashes, encodings, agrees), seeded)
})

it.each([
  ['token', 'token', true],
  ['toke', 'token', false],
  ['token\0', 'token', false],
  [undefined, 'token', false],
  ['', '', false],
])('compares the token %j with %j', async (given, expected, isSame) => {
  expect(await isSameToken(given, expected)).toBe(isSame)
})

describe.each([
  ['ECDSA-P256', 'sha256', ['ec', { namedCurve: 'P-256' }]],
  ['RSA-SHA256', 'sha256', ['rsa', { modulusLength: 2048 }]],
  ['RSA-SHA1', 'sha1', ['rsa', { modulusLength: 2048 }]],
  ['Ed25519', null, ['ed25519']],
])('%s', (algorithm, hash, kind) => {
  const pair = generateKeyPairSync(...kind)
  const publicKey = pair.publicKey.export({ type: 'spki', format: 'pem' })
  const privateKey = pair.privateKey.export({ type: 'pkcs8', format: 'pem' })
  const data = Buffer.from('Größe')

  it('agrees with Node both ways', async () => {
    const ours = await signWithPrivateKey({ algorithm, privateKey, data })
    expect(verify(hash, data, pair.publicKey, ours)).toBe(true)
    const theirs = sign(hash, data, pair.privateKey)
    const check = (signature, signed = data) =>
      verifyWithPublicKey({ algorithm, publicKey, data: signed, signature })
    expect(await check(theirs)).toBe(true)
    expect(await check(theirs, 'other')).toBe(false)
    for (const wrong of [undefined, theirs.subarray(1), Buffer.concat([theirs, data])]) {
      expect(await check(wrong)).toBe(false)
    }
  })

  it('names the key that is wrong', async () => {
    const signing = signWithPrivateKey({ algorithm, privateKey: publicKey, data })
    await expect(signing).rejects.toThrow('BEGIN PRIVATE KEY')
  })
})

it('keeps both halves of an ECDSA signature whole in DER, however short or high', () => {
  const half = fc
    .tuple(fc.uint8Array({ minLength: 32, maxLength: 32 }), fc.nat(32))
    .map(([bytes, zeros]) => bytes.fill(0, 0, zeros))
  const survives = (r, s) => {
    const raw = Uint8Array.of(...r, ...s)
    expect(fromDer(toDer(raw))).toEqual(raw)
  }
  fc.assert(fc.property(half, half, survives), seeded)
})
