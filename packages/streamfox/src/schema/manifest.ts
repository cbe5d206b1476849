import * as z from 'zod'
import type { Paging } from '../types/manifest'
import {
  date,
  direction,
  distinct,
  experimental,
  logoURL,
  schemaVersion,
  shape,
  size,
  text,
  texts,
  webURL,
} from './primitives'
import { settingFields } from './settings'
import { filterSpecs, sortSpecs } from './specs'

const flag = z.boolean()
const fraction = z.number().min(0).max(1)
const mediaTypes = texts.min(1)

const version = z
  .string()
  .regex(/^\d+\.\d+\.\d+(?:-[\da-z.-]+)?(?:\+[\da-z.-]+)?$/i, 'must be a version such as 1.0.0')

const plugin = shape(
  { id: text, name: text, version },
  {
    description: z.string(),
    logo: logoURL,
    homepage: webURL,
    author: shape({ name: text }, { email: text, website: webURL }),
  },
)

const paging = shape({}, { defaultPageSize: size, maxPageSize: size }).refine(
  ({ defaultPageSize = 1, maxPageSize = Infinity }: Paging) => defaultPageSize <= maxPageSize,
  { path: ['defaultPageSize'], error: 'must not be above maxPageSize' },
)

const catalogEndpoint = shape(
  { id: text, name: text, mediaTypes },
  {
    filterSetRefs: texts,
    sortSetRefs: texts,
    filters: filterSpecs,
    sorts: sortSpecs,
    paging,
    discovery: shape(
      {},
      {
        mode: text,
        defaultSort: shape({ key: text }, { direction }),
        defaultFilters: z.object({}),
      },
    ),
  },
)

const pluginCatalogEndpoint = shape(
  { id: text, name: text, pluginKinds: texts.min(1) },
  { tags: texts, paging },
)

const capability = z.discriminatedUnion('kind', [
  shape(
    { kind: z.literal('catalog'), endpoints: distinct(catalogEndpoint, 'id') },
    { filterSets: z.record(text, filterSpecs), sortSets: z.record(text, sortSpecs) },
  ),
  shape(
    { kind: z.literal('meta'), mediaTypes },
    {
      includes: texts,
      embeddedVideoStreamStrategy: z.enum(['exclusive', 'merge', 'prefer_external']),
    },
  ),
  shape(
    {
      kind: z.literal('stream'),
      mediaTypes,
      supportedTransports: distinct(z.enum(['http', 'youtube', 'torrent', 'usenet', 'archive'])),
    },
    { filters: filterSpecs },
  ),
  shape(
    { kind: z.literal('subtitles'), mediaTypes },
    { supportsHashLookup: flag, defaultLanguages: texts, filters: filterSpecs },
  ),
  shape({ kind: z.literal('plugin_catalog'), endpoints: distinct(pluginCatalogEndpoint, 'id') }),
])

/** The manifest's shape. The rules that span its parts are checked while it is indexed. */
export const manifest = shape(
  { schemaVersion, plugin, capabilities: distinct(capability, 'kind') },
  {
    configuration: shape({}, { required: flag, fields: settingFields }),
    safety: shape({}, { adult: flag, p2p: flag }),
    capabilityConstraints: shape(
      {},
      {
        accountRequired: flag,
        bandwidth: text,
        geo: shape({}, { allowedRegions: texts, blockedRegions: texts }),
      },
    ),
    qualitySignals: shape(
      {},
      { providerSuccessRate: fraction, timeoutRatio: fraction, freshnessTimestamp: date },
    ),
    experimental,
  },
)
