import type { IncomingMessage } from 'node:http'

/**
 * Gives the whole URL of a Node request, as it reached this server. It reads no forwarding header,
 * and keeps the path that a router cut from `url`.
 */
export function requestUrl(request: IncomingMessage & { originalUrl?: string }): string {
  const { headers, socket, originalUrl, url = '/' } = request
  const scheme = socket && 'encrypted' in socket && socket.encrypted ? 'https' : 'http'
  return `${scheme}://${headers[':authority'] ?? headers.host ?? 'localhost'}${originalUrl ?? url}`
}
