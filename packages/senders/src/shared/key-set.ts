import { fieldsOf, provideWebCrypto } from '@plugwire/core/signing'

/** A public key from a vendor's key set. */
export interface ListedKey {
  id: unknown
  key: CryptoKey
}

/**
 * Reads the keys of one algorithm from a JSON Web Key Set. Keys of another kind are skipped, so
 * that a vendor can add them. It throws if none is left.
 */
export async function readKeySet(
  text: string,
  algorithm: 'RS256' | 'Ed25519',
): Promise<ListedKey[]> {
  provideWebCrypto()
  const { importJWK } = await import('jose/key/import')
  const { keys } = fieldsOf(JSON.parse(text))
  const found: ListedKey[] = []
  for (const { kid, use = 'sig', crv = 'Ed25519', n, e, x } of [keys].flat().map(fieldsOf)) {
    if (use !== 'sig') continue
    const jwk =
      algorithm === 'RS256'
        ? { kty: 'RSA', n: unpadded(n), e: unpadded(e) }
        : { kty: 'OKP', crv: `${crv}`, x: unpadded(x) }
    if (Object.values(jwk).includes('')) continue
    const key = await importJWK(jwk, algorithm).catch(() => undefined)
    if (key && 'type' in key) found.push({ id: kid, key })
  }
  if (!found.length) throw new Error(`The key set has no ${algorithm} key`)
  return found
}

/** Some runtimes refuse a key whose base64url is padded. */
const unpadded = (value: unknown): string =>
  typeof value === 'string' ? value.replaceAll('=', '') : ''
