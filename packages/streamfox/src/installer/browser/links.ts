import type { PageData } from '../page-data'

/** The page's two links, without their query. */
export function baseLinks({ config, ownPath }: PageData): { manifest: string; install: string } {
  const { manifestURL, manifestPath, deeplink } = config
  const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean)
  const shown = segmentsOf(location.pathname)
  const mount = shown.slice(0, Math.max(0, shown.length - segmentsOf(ownPath).length))

  const manifest = manifestURL ?? [location.origin, ...mount].join('/') + manifestPath
  const { host, pathname } = new URL(manifest)
  const path = deeplink.manifestPath === manifestPath ? pathname : deeplink.manifestPath
  return { manifest, install: deeplink.enabled ? `${deeplink.scheme}://${host}${path}` : manifest }
}
