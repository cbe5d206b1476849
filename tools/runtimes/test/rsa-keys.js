import { generateKeyPairSync } from 'node:crypto'

const rsaKey = () =>
  generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({
    type: 'pkcs8',
    format: 'pem',
  })

/** An RSA key takes longer to make than all of a sender's cases take to run, so these are shared. */
export const RSA_KEYS = { own: rsaKey(), other: rsaKey() }
