import type { Context } from 'hono'
import type { Query } from '../query/query'

/** Words that mark a credential in the name of a header or a parameter, as in `x-api-key`. */
const CREDENTIAL =
  /(?:^|[^a-z])(?:auth|authorization|authentication|cookie|credential|jwt|key|pass|passkey|password|secret|session|sessionid|sig|signature|token|(?:api|access|auth)(?:key|token))s?(?:$|[^a-z])/

const namesCredential = (name: string): boolean =>
  CREDENTIAL.test(name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase())

/** What a request shows of who sent it. */
export interface Credentials {
  /** The names of the headers that hold one. Empty if only the URL does. */
  headers: string[]
}

/** Finds a request's credentials, if it has any. `passwords` are the names of password settings. */
export function findCredentials(
  { req }: Context,
  passwords: ReadonlySet<string>,
  query: Query | undefined,
): Credentials | undefined {
  const headers = Object.keys(req.header()).filter(namesCredential)
  if (headers.length) return { headers }
  const isSecret = (name: string): boolean => passwords.has(name) || namesCredential(name)
  // Most routes leave the query unread, and so does one that refuses it as too long.
  const isInUrl = query?.size
    ? [...query].some(([name, values]) => isSecret(name) && values.some(Boolean))
    : req.url.includes('?') &&
      [...new URL(req.url).searchParams].some(([name, value]) => isSecret(name) && value)
  return isInUrl ? { headers } : undefined
}
