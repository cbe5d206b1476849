import { createPrivateKey } from 'node:crypto'
import type { Sender } from '@plugwire/core'
import type { KeyAlgorithm } from '@plugwire/core/signing'
import { createTestKeys } from '@plugwire/senders/testing'
import { type CommandError, misuse, reasonOf } from '../errors'
import { findSecret, NO_SECRET, nameOf, readText } from '../input'
import { conceal } from '../output'
import type { Profile } from './profiles'

/** What the user gave to sign with. */
export interface Credentials {
  secret?: string | undefined
  /** PKCS #8, as PEM. */
  privateKey?: string | undefined
}

/** What signs for a sender, or checks its signatures. */
export interface Keys extends Credentials {
  sender: Sender
}

const RSA = '-algorithm RSA -pkeyopt rsa_keygen_bits:2048'
const OPENSSL: Record<KeyAlgorithm, string> = {
  'ECDSA-P256': '-algorithm EC -pkeyopt ec_paramgen_curve:P-256',
  'RSA-SHA256': RSA,
  'RSA-SHA1': RSA,
  Ed25519: '-algorithm ed25519',
}

/** Reads a key in any form of PEM that openssl writes. Its errors quote nothing of the file. */
async function readPrivateKey(path: string): Promise<string> {
  const text = await readText(path)
  // A key that was pasted may be indented, or be on one line with its line breaks escaped.
  const [, label, content = ''] =
    /-----BEGIN ([A-Z ]*PRIVATE KEY)-----(.*?)-----END \1-----/s.exec(text) ?? []
  const name = nameOf(path)
  if (!label) {
    const found = /BEGIN [A-Z ]*(PUBLIC KEY|CERTIFICATE)/.exec(text)?.[1]?.toLowerCase()
    throw misuse(
      found
        ? `${name} holds a ${found}, and --private-key needs the private key`
        : `${name} holds no private key. It must be PEM, from BEGIN PRIVATE KEY to END PRIVATE KEY`,
    )
  }
  if (label.includes('ENCRYPTED') || content.includes('Proc-Type:'))
    throw misuse(`${name} has a passphrase. Make a key for tests that has none`)
  try {
    const base64 = content.replace(/\\[rn]|\s/g, '').replace(/.{1,64}/g, '$&\n')
    const key = createPrivateKey(`-----BEGIN ${label}-----\n${base64}-----END ${label}-----\n`)
    const pem = `${key.export({ type: 'pkcs8', format: 'pem' })}`
    for (const line of pem.match(/^[\w+/=]{64}$/gm) ?? []) conceal(line)
    return pem
  } catch {
    throw misuse(
      `${name} holds a private key that is damaged, or not in a form that openssl writes`,
    )
  }
}

/** Reads the secret and `--private-key`. Either may be missing. */
export const readCredentials = async (options: Credentials): Promise<Credentials> => ({
  secret: await findSecret(options.secret),
  privateKey:
    options.privateKey === undefined ? undefined : await readPrivateKey(options.privateKey),
})

/** The error for a delivery that can't be signed. Where only the vendor can, it gives the way out. */
export function cannotSign(profile: Profile, reason: string, hasOwnKey: boolean): CommandError {
  const { name, keyPair, file } = profile
  const problem = `This can't be signed for ${name}: ${reason}`
  if (!keyPair || hasOwnKey) return misuse(problem)
  const options = `secret, privateKey: readFileSync('test-key.pem', 'utf8')${file ? ', simulation' : ''}`
  return misuse(
    [
      problem,
      'To test with a key pair of your own:',
      `1. Make one: openssl genpkey ${OPENSSL[keyPair.algorithm]} -out test-key.pem`,
      '2. In tests only, give your receiver the sender and the secret that trust it:',
      "   import { createTestKeys } from 'plugwire/senders/testing' // or '@plugwire/senders/testing'",
      `   const keys = await createTestKeys(${name}, { ${options} })`,
      '   createReceiver({ sender: keys.sender, secret: keys.secret, on })',
      '3. Run this command again with --private-key test-key.pem',
    ].join('\n'),
  )
}

/** The keys of a receiver that trusts the user's key pair in place of the vendor's. */
async function trusting(
  profile: Profile,
  secret: string | undefined,
  privateKey: string,
): Promise<Keys> {
  const standIn = profile.exampleSecret ?? 'no-secret'
  const options = { secret: secret ?? standIn, privateKey, simulation: profile }
  const keys = await createTestKeys(profile.sender, options).catch((error) => {
    const reason = reasonOf(error).replace(/^privateKey (must be an \S+ key).*/, 'it $1')
    throw misuse(`--private-key does not fit ${profile.name}: ${reason}`)
  })
  // Where the secret is the public key, it has been replaced, and the user needs none.
  if (!secret && keys.secret === standIn) throw misuse(NO_SECRET)
  return keys
}

/** Chooses what to sign with. */
export async function signingKeys(profile: Profile, given: Credentials): Promise<Keys> {
  const { name, sender, keyPair, file } = profile
  const { secret, privateKey } = given
  if (privateKey) {
    if (keyPair) return trusting(profile, secret, privateKey)
    if (sender.ed25519 || (file && sender.proof)) return { sender, secret, privateKey }
    throw misuse(`${name} signs with its secret, and takes no --private-key`)
  }
  // An Ed25519 key is short enough to be given as the secret.
  if (sender.ed25519 && secret && (keyPair || secret.startsWith('whsk_')))
    return { sender, privateKey: secret }
  if (keyPair) throw cannotSign(profile, 'only the vendor has its private key.', false)
  if (!secret) throw misuse(NO_SECRET)
  return { sender, secret }
}

/** Chooses what to check a signature with. */
export async function checkingKeys(profile: Profile, given: Credentials): Promise<Keys> {
  const { secret, privateKey } = given
  if (privateKey && profile.keyPair) return trusting(profile, secret, privateKey)
  if (privateKey) throw misuse(`${profile.name} is checked with its secret, not --private-key`)
  if (!secret) throw misuse(NO_SECRET)
  return { sender: profile.sender, secret }
}
