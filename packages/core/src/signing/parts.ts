import type { Hash, SignatureEncoding } from '../crypto/types'
import { expectArgument, PlugwireError } from '../errors'
import type { Proof } from '../proof'
import type { Sender } from '../sender'
import { parseSignatureList } from '../signature/fields'

/** The fields of a sender that say how it signs. Spread them into `defineSender`. */
export type SignatureParts = Pick<
  Sender,
  'readSignature' | 'writeSignature' | 'encoding' | 'hash' | 'proof'
>

/** The input of {@link hmacInHeader}. */
export interface HmacHeader {
  /** The header's name. */
  header: string
  /** The text ahead of each signature, such as `sha256=`. */
  label?: string | undefined
  encoding: SignatureEncoding
  /** Default SHA-256. */
  hash?: Hash | undefined
}

/**
 * Describes the most common signature: an HMAC of the body in one header. The header may list
 * several, with commas between them.
 *
 * @example defineSender({ name, ...hmacInHeader({ header: 'x-signature', encoding: 'hex' }), readEvent })
 */
export function hmacInHeader(options: HmacHeader): SignatureParts {
  const { header, label = '', encoding, hash, ...others } = options
  const [unknown] = Object.keys(others)
  expectArgument(!unknown, `hmacInHeader takes { header, label, encoding, hash }, not ${unknown}`)
  expectArgument(typeof header === 'string' && header, "hmacInHeader needs the header's name")
  const name = header.toLowerCase()
  const unlabelled = (text: string): string =>
    text.startsWith(label) ? text.slice(label.length) : text
  return {
    readSignature: (read) => ({ signatures: parseSignatureList(read(name)).map(unlabelled) }),
    writeSignature: ({ signature }) => ({ [name]: label + signature }),
    encoding,
    hash,
  }
}

/**
 * Describes any other signature, by a function that checks it and one that makes it.
 *
 * @example defineSender({ name, ...customProof({ verify, sign }), readEvent })
 */
export function customProof(proof: Proof): SignatureParts {
  expectArgument(
    typeof proof?.verify === 'function' && typeof proof.sign === 'function',
    'customProof needs a verify function and a sign function',
  )
  const { signatureHeaders } = proof
  return {
    proof,
    // The receiver asks only whether there is a signature. One in the body can't be seen yet.
    readSignature: (header) => ({
      signatures: signatureHeaders?.flatMap((name) => header(name) ?? []) ?? [''],
    }),
    writeSignature() {
      throw new PlugwireError('INVALID_ARGUMENT', 'This sender has a proof. Use signRequest')
    },
    encoding: 'base64',
  }
}
