import type { MediaType } from './common'
import type { Accepts, ItemID, PluginID, VideoID } from './ids'

/** A title's rating from one provider. */
export interface SourceRating {
  provider: string
  rating: number
}

/** What both a card and a detail page can show. Dates are ISO text. */
export interface MediaPresentation {
  background?: string
  logoURL?: string
  /** Text, such as `1h 15m`. */
  runtime?: string
  releasedAt?: string
  slug?: string
  imdbRating?: number
  sourceRatings?: readonly SourceRating[]
  popularity?: number
}

/** A title, as a catalog lists it. */
export interface MediaSummary extends MediaPresentation {
  id: Accepts<ItemID>
  mediaType: MediaType
  title: string
  year?: number
  yearLabel?: string
  poster?: string
  genres?: readonly string[]
  /** Text. The number is `imdbRating`. */
  rating?: string
  synopsis?: string
  links?: readonly { name: string; url: string; category?: string }[]
}

/** Someone in the cast or the crew. */
export interface Person {
  name: string
  role?: string
  character?: string
  photoURL?: string
  externalURL?: string
}

/** One thing to play: the film itself, or an episode. */
export interface VideoUnit {
  id: Accepts<VideoID>
  title: string
  /** When it became available. */
  releasedAt?: string
  /** When it was or will be broadcast. */
  firstAiredAt?: string
  thumbnail?: string
  available?: boolean
  season?: number
  episode?: number
  rating?: number
  overview?: string
  streams?: readonly Stream[]
  trailers?: readonly Stream[]
}

/** A title, as its own page shows it. */
export interface MediaDetail extends MediaPresentation {
  summary: MediaSummary
  dvdReleaseAt?: string
  language?: string
  country?: string
  awards?: string
  website?: string
  popularityBySource?: Record<string, number>
  cast?: readonly Person[]
  directors?: readonly Person[]
  writers?: readonly Person[]
  videos?: readonly VideoUnit[]
  /** The id of one of `videos`. */
  defaultVideoID?: Accepts<VideoID>
  trailers?: readonly Stream[]
  similarItems?: readonly MediaSummary[]
  behaviorHints?: { defaultVideoId?: Accepts<VideoID> | null; hasScheduledVideos?: boolean }
}

/** How the app gets a stream's bytes. */
export type Transport =
  | { kind: 'http'; url: string; mode?: 'stream' | 'external' }
  | { kind: 'youtube'; id: string }
  | { kind: 'torrent'; infoHash: string; peerDiscovery?: readonly string[] }
  | { kind: 'usenet'; nzbURL: string; servers?: readonly string[] }
  | {
      kind: 'archive'
      format: 'rar' | 'zip' | '7zip' | 'tar' | 'tgz'
      files: readonly { url: string; bytes?: number }[]
    }

/** The name of a {@link Transport}. */
export type TransportKind = Transport['kind']

/** One file of subtitles. */
export interface SubtitleTrack {
  id: string
  url: string
  languageCode: string
}

/** One way to play a video. */
export interface Stream {
  transport: Transport
  name?: string
  description?: string
  /** Picks the file in a torrent or an archive. */
  selection?: { fileIndex?: number; fileMustInclude?: string }
  subtitles?: readonly SubtitleTrack[]
  hints?: {
    countryWhitelist?: readonly string[]
    bingeGroup?: string
    filename?: string
    videoSize?: number
    videoHash?: string
    notWebReady?: boolean
    /** Needs `notWebReady: true`. */
    proxyHeaders?: { request?: Record<string, string>; response?: Record<string, string> }
  }
}

/** A plugin, as a plugin catalog lists it. */
export interface PluginCard {
  id: Accepts<PluginID>
  name: string
  version: string
  description?: string
  manifestURL?: string
  pluginKinds?: readonly string[]
  distribution?: { transport?: string; manifestURL?: string }
  manifestSnapshot?: object
}
