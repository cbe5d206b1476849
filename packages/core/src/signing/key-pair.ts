import { subtle } from '#crypto'
import { PlugwireError, rethrowOurFault } from '../errors'
import { bytesOf, type Data, fromText } from './bytes'
import { fromDer, toDer } from './der'

/** How a key pair signs. ECDSA uses SHA-256 and DER signatures, and RSA uses PKCS #1 v1.5. */
export type KeyAlgorithm = 'ECDSA-P256' | 'RSA-SHA256' | 'RSA-SHA1' | 'Ed25519'

const ALGORITHMS = {
  'ECDSA-P256': { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' },
  'RSA-SHA256': { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' },
  'RSA-SHA1': { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-1' },
  Ed25519: { name: 'Ed25519' },
}

/** Whether a signature was made with the other half of a public key. Throws if the key is not one. */
export async function verifyWithPublicKey(input: {
  algorithm: KeyAlgorithm
  /** SPKI, as PEM, base64 or bytes. */
  publicKey: string | Uint8Array
  data: Data
  /** `undefined`, which `fromText` gives for a malformed one, does not match. */
  signature: Uint8Array | undefined
}): Promise<boolean> {
  const { algorithm, publicKey, data, signature } = input
  const key = await importKey('spki', publicKey, algorithm)
  const raw = signature && algorithm === 'ECDSA-P256' ? fromDer(signature) : signature
  if (!raw) return false
  // Workers throw on a signature of the wrong length, where others say no.
  return subtle()
    .verify(ALGORITHMS[algorithm], key, bytesOf(raw), bytesOf(data))
    .catch(() => false)
}

/** Signs data with a private key, as a vendor would. */
export async function signWithPrivateKey(input: {
  algorithm: KeyAlgorithm
  /** PKCS #8, as PEM, base64 or bytes. */
  privateKey: string | Uint8Array | undefined
  data: Data
}): Promise<Uint8Array> {
  const { algorithm, privateKey = '', data } = input
  const key = await importKey('pkcs8', privateKey, algorithm)
  const signature = new Uint8Array(await subtle().sign(ALGORITHMS[algorithm], key, bytesOf(data)))
  return algorithm === 'ECDSA-P256' ? toDer(signature) : signature
}

async function importKey(
  format: 'spki' | 'pkcs8',
  given: string | Uint8Array,
  algorithm: KeyAlgorithm,
): Promise<CryptoKey> {
  const isPublic = format === 'spki'
  const der =
    typeof given === 'string'
      ? fromText(given.replace(/-----[\w ]+-----|\s/g, ''), 'base64')
      : given
  try {
    const use = isPublic ? 'verify' : 'sign'
    return await subtle().importKey(format, bytesOf(der ?? ''), ALGORITHMS[algorithm], false, [use])
  } catch (error) {
    rethrowOurFault(error)
    const [name, label] = isPublic ? ['publicKey', 'PUBLIC'] : ['privateKey', 'PRIVATE']
    const message = `${name} must be an ${algorithm} key. As PEM, it starts with BEGIN ${label} KEY`
    throw new PlugwireError('INVALID_ARGUMENT', message)
  }
}
