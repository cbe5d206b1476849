/** Gives the whole URL of a request from its target and headers, if they name a host. */
export function urlOf(
  target: string | undefined,
  headers: Record<string, string>,
): string | undefined {
  if (/^https?:\/\//i.test(target ?? '')) return target
  const host = headers.host ?? headers[':authority']
  if (!host || !target?.startsWith('/')) return undefined
  // A capture seldom says, and vendors post to https alone. `explain` tries the other too.
  const isLocal = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i.test(host)
  const scheme = /^https?/i.exec(headers['x-forwarded-proto'] ?? headers[':scheme'] ?? '')?.[0]
  return `${scheme?.toLowerCase() ?? (isLocal ? 'http' : 'https')}://${host}${target}`
}
