import * as z from 'zod'
import type { ResourceKind } from '../types/common'
import {
  amount,
  count,
  direction,
  experimental,
  itemID,
  schemaVersion,
  shape,
  size,
  text,
  texts,
  videoID,
} from './primitives'

const filterValue = (kind: string, value: z.ZodType): z.ZodObject =>
  z.object({ kind: z.literal(kind), [kind]: value })

const filters = z.array(
  shape({
    key: text,
    value: z.discriminatedUnion('kind', [
      filterValue('string', text),
      filterValue('int', z.int()),
      filterValue('bool', z.boolean()),
      filterValue('stringList', texts.min(1)),
      filterValue('intRange', shape({}, { min: z.int(), max: z.int() })),
    ]),
  }),
)

const context = shape({}, { locale: text, regionCode: text, traceID: text })
const listing = { query: text, page: shape({ index: count }, { size }) }
const item = { mediaType: text, itemID }

const request = (required: z.ZodRawShape, optional: z.ZodRawShape = {}): z.ZodType =>
  shape({ schemaVersion, ...required }, { context, experimental, ...optional })

/** Each resource's request. */
export const REQUESTS: Record<ResourceKind, z.ZodType> = {
  catalog: request(
    { catalogID: text, mediaType: text },
    { ...listing, sort: shape({ key: text, direction }), filters },
  ),
  meta: request(item),
  stream: request(item, {
    videoID,
    playback: shape({}, { startPositionSeconds: amount, networkProfile: text }),
    filters,
  }),
  subtitles: request(item, {
    videoFingerprint: shape({}, { hash: text, size: count, filename: text }),
    languagePreferences: texts,
    filters,
  }),
  plugin_catalog: request({ catalogID: text, pluginKind: text }, listing),
}
