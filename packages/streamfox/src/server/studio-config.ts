import { publicField } from '../contract/setting-rules'
import type { InstallOptions } from '../types/settings'
import { type Config, cleanPath } from './config'

/** What `/studio-config` serves: all that an installer page needs. */
export interface StudioConfig {
  manifestPath: string
  /** Only with `publicURL`. */
  manifestURL?: string
  deeplink: { enabled: boolean; scheme: string; manifestPath: string }
  installer: Required<Omit<InstallOptions, 'logo'>> & Pick<InstallOptions, 'logo'>
}

/** `prefix` is the part of the client's path that comes before `basePath`. */
export function studioConfig(config: Config, prefix: string): StudioConfig {
  const { plugin, publicBase, basePath, deeplink, install, settings } = config
  const { name, version, description, logo } = plugin.manifest.plugin
  const manifestURL = publicBase && `${publicBase}/manifest`
  const manifestPath = manifestURL
    ? new URL(manifestURL).pathname
    : `${prefix}${encodeURI(basePath)}/manifest`
  return {
    manifestPath,
    manifestURL,
    deeplink: {
      enabled: deeplink.enabled,
      scheme: deeplink.scheme,
      manifestPath: cleanPath(deeplink.manifestPath) || manifestPath,
    },
    installer: {
      enabled: install.enabled ?? true,
      configurationRequired: install.configurationRequired ?? false,
      title: install.title ?? name,
      subtitle: install.subtitle ?? version,
      description: install.description ?? description ?? 'Add this plugin to StreamFox.',
      logo: install.logo ?? logo,
      installButtonText: install.installButtonText ?? 'Install Plugin',
      openManifestButtonText: install.openManifestButtonText ?? 'Open Manifest',
      fields: settings.map(publicField),
    },
  }
}
