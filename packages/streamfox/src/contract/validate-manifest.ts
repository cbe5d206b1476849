import { badManifest } from '../errors'
import { check } from '../schema/check'
import { manifest as manifestSchema } from '../schema/manifest'
import type { Manifest } from '../types/manifest'
import { indexManifest, type ManifestIndex } from './manifest-index'
import { checkSettings } from './setting-rules'

/** Checks a manifest, and gives its index. */
export function checkManifest(manifest: unknown): ManifestIndex {
  check(manifestSchema, manifest, 'The manifest', badManifest)
  const index = indexManifest(manifest as Manifest)
  checkSettings((manifest as Manifest).configuration?.fields ?? [], index, 'configuration.fields')
  return index
}

/** Gives the manifest back, or throws `MANIFEST_INVALID` with the path of its first fault. */
export function validateManifest(manifest: unknown): Manifest {
  checkManifest(manifest)
  return manifest as Manifest
}
