import { misuse } from '../errors'
import { conceal } from '../output'

/** A server's URL, once it has been checked. */
export interface Address {
  engine: 'Postgres' | 'Redis'
  url: string
  /** Such as `Redis at 127.0.0.1:6379`. It has no user and no password. */
  label: string
}

const ENGINES: Record<string, Address['engine']> = {
  'postgres:': 'Postgres',
  'postgresql:': 'Postgres',
  'redis:': 'Redis',
  'rediss:': 'Redis',
}

/** Reads `--url`, and keeps its password out of all that is shown from now on. */
export function toAddress(text: string): Address {
  const url = URL.canParse(text) ? new URL(text) : undefined
  const engine = url && ENGINES[url.protocol]
  // A bare / ? or # in a password ends the host early, and the rest would be taken for a path.
  if (!engine || `${url.pathname}${url.hash}`.includes('@') || /^[^=]*@/.test(url.search)) {
    throw misuse(
      '--url must be a postgres://, redis:// or rediss:// URL. Percent-encode any / ? or # in its password',
    )
  }
  for (const password of [url.password, decode(url.password), url.searchParams.get('password')]) {
    if (!password) continue
    conceal(password)
    // A stored error may quote the URL, and a short password is not concealed by itself.
    conceal(`://${url.username}:${password}@`)
  }
  conceal(text)
  const place = `${url.host}${url.pathname.replace(/^\/$/, '')}`
  return { engine, url: text, label: `${engine} at ${place || 'its default address'}` }
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
