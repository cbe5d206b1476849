import * as z from 'zod'
import type { ResourceKind } from '../types/common'
import { card, detail, streams, summary, track } from './media'
import { amount, count, experimental, schemaVersion, shape, webURL } from './primitives'

const cache = shape(
  {},
  { maxAgeSeconds: amount, staleWhileRevalidateSeconds: amount, staleIfErrorSeconds: amount },
)
const page = shape({ index: count }, { size: count, total: count })

const response = (required: z.ZodRawShape, optional: z.ZodRawShape = {}): z.ZodType =>
  shape({ schemaVersion, ...required }, { cache, experimental, ...optional })

/** An answer that has a redirect. The rest of it is ignored. */
export const redirecting = shape({
  schemaVersion,
  redirect: shape({ url: webURL }, { status: z.literal([302, 307]) }),
})

/** Each resource's answer. */
export const RESPONSES: Record<ResourceKind, z.ZodType> = {
  catalog: response({ items: z.array(summary) }, { page }),
  meta: response({ item: detail.nullable() }),
  stream: response({ streams }),
  subtitles: response({ subtitles: z.array(track) }),
  plugin_catalog: response({ plugins: z.array(card) }, { page }),
}
