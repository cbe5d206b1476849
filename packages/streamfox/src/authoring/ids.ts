import type * as z from 'zod'
import { badManifest, badResponse, type Refuse } from '../errors'
import { check } from '../schema/check'
import { itemID, text, videoID } from '../schema/primitives'
import type { CatalogID, IMDbID, ItemID, PluginID, VideoID } from '../types/ids'

const maker =
  <ID>(name: string, schema: z.ZodType, refuse: Refuse) =>
  (id: string): ID => {
    check(schema, id, '', (_, reason) => refuse(`The ${name} ${JSON.stringify(id)}`, reason))
    return id as ID
  }

/**
 * Checks an id and gives it its type. Item and video ids are made in handlers, so a bad one is
 * `RESPONSE_INVALID`, and not the client's fault.
 */
export const ids = {
  plugin: maker<PluginID>('plugin id', text, badManifest),
  catalog: maker<CatalogID>('catalog id', text, badManifest),
  item: maker<ItemID>('item id', itemID, badResponse),
  imdb: maker<IMDbID>('id', itemID, badResponse),
  video: maker<VideoID>('video id', videoID, badResponse),
}
