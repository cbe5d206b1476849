import { groupFields } from './fields'

/** Twilio sends `user:password@` as a header, and leaves it out of what it signs. */
export const withoutCredentials = (url: string): string => url.replace(/^(\w+:\/\/)[^/?]*@/, '$1')

/** The fields in a URL's query. */
export const queryOf = (url: string): URLSearchParams =>
  new URLSearchParams(url.replace(/^[^?]*/, ''))

/**
 * The ways in which Twilio may have written a URL, at most eight. Its products differ over the port,
 * and a framework or a gateway may have encoded the query anew.
 */
export function urlForms(given: string): Set<string> {
  const url = withoutCredentials(given)
  const normal = normalised(url)
  return new Set([url, normal, ...reencoded(normal)].flatMap(portForms))
}

function normalised(url: string): string {
  try {
    return new URL(url).href
  } catch {
    // Without `publicUrl`, the host is whatever the request says.
    return url
  }
}

function reencoded(url: string): string[] {
  const query = queryOf(url)
  const pairs = [...groupFields(query)].flatMap(([name, values]) =>
    values.map((value) => `${encodeURIComponent(name)}=${encodeURIComponent(value)}`),
  )
  if (!pairs.length) return []
  return [pairs.join('&'), `${query}`].map((text) => `${url.replace(/\?.*/s, '')}?${text}`)
}

function portForms(url: string): string[] {
  const [origin = ''] = /^\w+:\/\/[^/?]*/.exec(url) ?? []
  const rest = url.slice(origin.length)
  const bare = origin.replace(/:\d+$/, '')
  const usualPort = /^https/i.test(url) ? 443 : 80
  return [bare + rest, bare === origin ? `${bare}:${usualPort}${rest}` : url]
}
