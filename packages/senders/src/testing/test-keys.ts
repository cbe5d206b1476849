import { PlugwireError, type Sender } from '@plugwire/core'
import { fromText, type KeyAlgorithm, provideWebCrypto, toText } from '@plugwire/core/signing'
import { A_STRING, expectOptions } from '../shared/expect-options'
import type { Simulation } from '../simulation'
import { simulationOf } from './find'

/** What both sides of a test need. */
export interface TestKeys<S extends Sender = Sender> {
  /** The sender, with a `fetch` that serves the public key if it fetches keys. */
  sender: S
  secret: string
  /** As PEM. Only a vendor that signs with a key pair has one. */
  privateKey?: string
}

const RSA = { name: 'RSASSA-PKCS1-v1_5', modulusLength: 2048, hash: 'SHA-256' }

const parametersOf = (algorithm: KeyAlgorithm): RsaHashedKeyGenParams =>
  ({
    'ECDSA-P256': { name: 'ECDSA', namedCurve: 'P-256' },
    'RSA-SHA256': { ...RSA, publicExponent: Uint8Array.of(1, 0, 1) },
    'RSA-SHA1': { ...RSA, publicExponent: Uint8Array.of(1, 0, 1) },
    Ed25519: { name: 'Ed25519' },
  })[algorithm] as RsaHashedKeyGenParams

/**
 * Gives a secret to test a sender with. Where only the vendor can sign, it makes a key pair, or
 * takes yours, and gives the sender and the secret that trust it in place of the vendor's.
 *
 * @example const { sender, secret, privateKey } = await createTestKeys(paypal)
 */
export async function createTestKeys<S extends Sender>(
  sender: S,
  options: { secret?: string; privateKey?: string; simulation?: Simulation } = {},
): Promise<TestKeys<S>> {
  expectOptions('createTestKeys', options, {
    secret: A_STRING,
    privateKey: A_STRING,
    simulation: { is: 'an object', test: (value) => typeof value === 'object' },
  })
  const { keyPair, exampleSecret = 'a-test-secret' } =
    options.simulation ?? simulationOf(sender) ?? {}
  const { secret = exampleSecret } = options
  if (!keyPair) return { sender, secret }

  const parameters = parametersOf(keyPair.algorithm)
  const privateKey = options.privateKey ?? (await generate(parameters))
  const publicKey = await publicHalf(privateKey, parameters).catch((cause) => {
    const message = `privateKey must be an ${keyPair.algorithm} key, as PEM that starts with BEGIN PRIVATE KEY`
    throw new PlugwireError('INVALID_ARGUMENT', message, { cause })
  })
  return { ...(keyPair.trust(publicKey, { sender, secret }) as TestKeys<S>), privateKey }
}

async function generate(parameters: RsaHashedKeyGenParams): Promise<string> {
  const subtle = provideWebCrypto()
  const { privateKey } = await subtle.generateKey(parameters, true, ['sign', 'verify'])
  const der = new Uint8Array(await subtle.exportKey('pkcs8', privateKey))
  const lines = toText(der, 'base64').replace(/.{1,64}/g, '$&\n')
  return `-----BEGIN PRIVATE KEY-----\n${lines}-----END PRIVATE KEY-----\n`
}

/** Web Crypto derives a public key only by way of a JWK, less its private fields. */
async function publicHalf(pem: string, parameters: RsaHashedKeyGenParams): Promise<Uint8Array> {
  const subtle = provideWebCrypto()
  const der = fromText(pem.replace(/-----[\w ]+-----|\s/g, ''), 'base64') as BufferSource
  const privateKey = await subtle.importKey('pkcs8', der, parameters, true, ['sign'])
  const { kty, crv, x, y, n, e } = await subtle.exportKey('jwk', privateKey)
  const jwk: JsonWebKey = JSON.parse(JSON.stringify({ kty, crv, x, y, n, e }))
  const publicKey = await subtle.importKey('jwk', jwk, parameters, true, ['verify'])
  return new Uint8Array(await subtle.exportKey('spki', publicKey))
}
