// For simulations: stands in for the host from which a sender fetches its vendor's keys.
import { defineSender } from '@plugwire/core'
import { provideWebCrypto, toText } from '@plugwire/core/signing'
import type { KeyPairPlan } from '../simulation'
import type { FetchingSender } from './fetching-sender'

/** Gives a `trust` whose sender gets `publish`'s text for every fetch, and reaches no network. */
export function trustByServing(
  publish: (publicKey: Uint8Array) => string | Promise<string>,
): KeyPairPlan['trust'] {
  return (publicKey, { sender, secret }) => {
    const fetch = async (): Promise<Response> => new Response(await publish(publicKey))
    const served = (sender as FetchingSender).with({ fetch })
    // Only the parts that fetch are replaced, in case the sender was spread to change another.
    const { proof, handshakes } = served
    const trusting = { ...sender, proof, handshakes, with: served.with }
    return { sender: defineSender(trusting), secret }
  }
}

/** Writes a key set that has one key. */
export async function keySetOf(
  publicKey: Uint8Array,
  algorithm: Algorithm | RsaHashedImportParams,
  kid: string,
): Promise<string> {
  const subtle = provideWebCrypto()
  const key = await subtle.importKey('spki', publicKey as BufferSource, algorithm, true, ['verify'])
  return JSON.stringify({ keys: [{ ...(await subtle.exportKey('jwk', key)), kid }] })
}

/** Puts a key in the frame of an X.509 certificate, with no names, dates or signature. */
export function certificateOf(publicKey: Uint8Array): string {
  const serialNumber = [0x02, 1, 1]
  const blank = sequence([])
  // The blanks are the algorithm, the issuer, the dates and the subject.
  const content = sequence([serialNumber, blank, blank, blank, blank, [...publicKey]].flat())
  const base64 = toText(Uint8Array.from(sequence(content)), 'base64')
  return `-----BEGIN CERTIFICATE-----\n${base64}\n-----END CERTIFICATE-----\n`
}

const sequence = (bytes: number[]): number[] => [
  ...[0x30, 0x82, bytes.length >> 8, bytes.length & 0xff],
  ...bytes,
]
