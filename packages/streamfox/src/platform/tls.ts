/** A certificate and its key, as PEM or as paths to it. */
export interface TlsOptions {
  key?: string | Uint8Array
  cert?: string | Uint8Array
  ca?: string | Uint8Array | (string | Uint8Array)[]
  keyPath?: string
  certPath?: string
  caPath?: string
  passphrase?: string
}
