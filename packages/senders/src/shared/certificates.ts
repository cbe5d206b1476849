import { type Data, provideWebCrypto, toText, verifyWithPublicKey } from '@plugwire/core/signing'
import type { Fetch } from './download'
import { createKeyFetcher } from './key-fetcher'

/** Whether the certificate at a URL, which the caller has checked, made a signature. */
export type CertificateCheck = (
  url: string,
  signed: { algorithm: 'RSA-SHA256' | 'RSA-SHA1'; data: Data; signature: Uint8Array },
) => Promise<boolean>

/** Makes a {@link CertificateCheck} with a cache of its own. */
export function createCertificateCheck(fetch: Fetch | undefined): CertificateCheck {
  const fetcher = createKeyFetcher(fetch, readPublicKey)
  return async (url, signed) => {
    const { keys: publicKey } = await fetcher.get(url)
    const isValid = await verifyWithPublicKey({ ...signed, publicKey })
    if (isValid) fetcher.keep(url)
    return isValid
  }
}

/** The signer's certificate comes first, and its issuers' may follow. */
async function readPublicKey(chain: string): Promise<string> {
  const subtle = provideWebCrypto()
  const { importX509 } = await import('jose/key/import')
  const [first = ''] = /^-----BEGIN CERTIFICATE-----[^-]+/.exec(chain.trimStart()) ?? []
  const key = await importX509(first, 'RS256', { extractable: true })
  return toText(new Uint8Array(await subtle.exportKey('spki', key)), 'base64')
}
