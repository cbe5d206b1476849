import * as z from 'zod'
import type { MediaDetail, Stream } from '../types/media'
import {
  amount,
  count,
  date,
  imageURL,
  itemID,
  linkURL,
  shape,
  size,
  text,
  texts,
  videoID,
} from './primitives'

/** Long text, which upstream sources often leave empty. */
const prose = z.string()

/** See `SubtitleTrack`. */
export const track = shape({ id: text, url: linkURL, languageCode: text })

const transport = z.discriminatedUnion('kind', [
  shape({ kind: z.literal('http'), url: linkURL }, { mode: z.enum(['stream', 'external']) }),
  shape({ kind: z.literal('youtube'), id: text }),
  shape({ kind: z.literal('torrent'), infoHash: text }, { peerDiscovery: texts }),
  shape({ kind: z.literal('usenet'), nzbURL: linkURL }, { servers: texts }),
  shape({
    kind: z.literal('archive'),
    format: z.enum(['rar', 'zip', '7zip', 'tar', 'tgz']),
    files: z.array(shape({ url: linkURL }, { bytes: size })).min(1),
  }),
])

const headers = z.record(text, text.regex(/^[^\r\n]*$/, 'must be one line'))

const hints = shape(
  {},
  {
    countryWhitelist: texts,
    bingeGroup: text,
    filename: text,
    videoSize: count,
    videoHash: text,
    notWebReady: z.boolean(),
    proxyHeaders: shape({}, { request: headers, response: headers }),
  },
).refine(
  ({ proxyHeaders, notWebReady }: NonNullable<Stream['hints']>) =>
    !proxyHeaders || notWebReady === true,
  {
    path: ['proxyHeaders'],
    error: 'needs notWebReady: true',
  },
)

/** See `Stream`. */
export const streams = z.array(
  shape(
    { transport },
    {
      name: text,
      description: prose,
      selection: shape({}, { fileIndex: count, fileMustInclude: text }),
      subtitles: z.array(track),
      hints,
    },
  ),
)

const presentation = {
  background: imageURL,
  logoURL: imageURL,
  runtime: text,
  releasedAt: date,
  slug: text,
  imdbRating: amount,
  sourceRatings: z.array(shape({ provider: text, rating: amount })),
  popularity: amount,
}

/** See `MediaSummary`. */
export const summary = shape(
  { id: itemID, mediaType: text, title: text },
  {
    ...presentation,
    year: z.int(),
    yearLabel: text,
    poster: imageURL,
    genres: texts,
    rating: text,
    synopsis: prose,
    links: z.array(shape({ name: text, url: linkURL }, { category: text })),
  },
)

const people = z.array(
  shape({ name: text }, { role: text, character: text, photoURL: imageURL, externalURL: linkURL }),
)

const video = shape(
  { id: videoID, title: text },
  {
    releasedAt: date,
    firstAiredAt: date,
    thumbnail: imageURL,
    available: z.boolean(),
    season: count,
    episode: count,
    rating: amount,
    overview: prose,
    streams,
    trailers: streams,
  },
)

const isListed = ({ videos }: Partial<MediaDetail>, id: unknown): boolean =>
  !id || !videos?.length || videos.some((listed) => listed.id === id)
const UNLISTED = 'must be the id of one of the videos'

/** See `MediaDetail`. */
export const detail = shape(
  { summary },
  {
    ...presentation,
    dvdReleaseAt: date,
    language: text,
    country: text,
    awards: text,
    website: linkURL,
    popularityBySource: z.record(text, amount),
    cast: people,
    directors: people,
    writers: people,
    videos: z.array(video),
    defaultVideoID: videoID,
    trailers: streams,
    similarItems: z.array(summary),
    behaviorHints: shape(
      {},
      { defaultVideoId: videoID.nullable(), hasScheduledVideos: z.boolean() },
    ),
  },
)
  .refine((item: Partial<MediaDetail>) => isListed(item, item.defaultVideoID), {
    path: ['defaultVideoID'],
    error: UNLISTED,
  })
  .refine((item: Partial<MediaDetail>) => isListed(item, item.behaviorHints?.defaultVideoId), {
    path: ['behaviorHints', 'defaultVideoId'],
    error: UNLISTED,
  })

/** See `PluginCard`. */
export const card = shape(
  { id: text, name: text, version: text },
  {
    description: prose,
    manifestURL: linkURL,
    pluginKinds: texts,
    distribution: shape({}, { transport: text, manifestURL: linkURL }),
    manifestSnapshot: z.object({}),
  },
)
