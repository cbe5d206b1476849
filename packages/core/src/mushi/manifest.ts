import type { MushiEventName } from '../senders/mushi-events'
import { isRecord } from '../values'

/** A `plugin.json`. Mushi publishes no schema, so this follows its own plugins' files. */
export interface PluginManifest {
  /** Kebab case, 3 to 50 characters. */
  slug: string
  /** At most 100 characters. */
  displayName: string
  /** At most 280 characters. */
  tagline: string
  /** An empty list or `'*'` means every event. */
  subscribes: (MushiEventName | '*' | (string & {}))[]
  publishes?: string[]
  oauth?: {
    provider: string
    scopes: string[]
    authorizeUrl: string
    tokenUrl: string
    pkce?: boolean
  }
}

/** The result of {@link validatePluginManifest}. Each error starts with the field's path. */
export type ManifestResult =
  { ok: true; manifest: PluginManifest } | { ok: false; errors: string[] }

const MAX_MANIFEST_LENGTH = 32_000

/** Checks a parsed `plugin.json` and lists every fault. Fields that it doesn't know are kept. */
export function validatePluginManifest(value: unknown): ManifestResult {
  if (!isRecord(value)) return { ok: false, errors: ['manifest must be a parsed JSON object'] }
  const errors: string[] = []
  const check = (holds: boolean, error: string): void => {
    if (!holds) errors.push(error)
  }
  const { slug, displayName, tagline, subscribes, publishes, oauth } = value

  check(
    isLine(slug, 50) && slug.length >= 3 && /^[a-z\d]+(-[a-z\d]+)*$/.test(slug),
    'slug must be kebab-case, 3 to 50 characters',
  )
  check(isLine(displayName, 100), 'displayName must be text of 1 to 100 characters')
  check(isLine(tagline, 280), 'tagline must be text of 1 to 280 characters')
  check(isList(subscribes), 'subscribes must be a list of event names')
  check(publishes === undefined || isList(publishes), 'publishes must be a list of event names')

  if (isRecord(oauth)) {
    check(isLine(oauth.provider), 'oauth.provider must be text')
    check(isList(oauth.scopes), 'oauth.scopes must be a list of scope names')
    check(isHttpsUrl(oauth.authorizeUrl), 'oauth.authorizeUrl must be an https URL')
    check(isHttpsUrl(oauth.tokenUrl), 'oauth.tokenUrl must be an https URL')
    check(['undefined', 'boolean'].includes(typeof oauth.pkce), 'oauth.pkce must be true or false')
  } else {
    check(oauth === undefined, 'oauth must be an object')
  }
  check(
    jsonLength(value) <= MAX_MANIFEST_LENGTH,
    `manifest must be JSON of at most ${MAX_MANIFEST_LENGTH} characters`,
  )

  return errors.length
    ? { ok: false, errors }
    : { ok: true, manifest: value as unknown as PluginManifest }
}

const isLine = (value: unknown, maxLength = MAX_MANIFEST_LENGTH): value is string =>
  typeof value === 'string' && value.trim() !== '' && value.length <= maxLength

const isList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => isLine(item))

function isHttpsUrl(value: unknown): boolean {
  try {
    return typeof value === 'string' && new URL(value).protocol === 'https:'
  } catch {
    return false
  }
}

function jsonLength(value: unknown): number {
  try {
    return JSON.stringify(value).length
  } catch {
    return Number.POSITIVE_INFINITY
  }
}
