// The vendors' libraries are here only to sign and to verify, so every connection is refused.
import { Socket } from 'node:net'

function refuse(): never {
  throw new Error("A vendor's library tried to open a connection")
}

Socket.prototype.connect = refuse
globalThis.fetch = async () => refuse()
