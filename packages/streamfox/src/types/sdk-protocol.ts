// The names that StreamFox's own SDK gives to the parts of the protocol.
import type { Open, ResourceKind, SchemaVersion, Sort } from './common'
import type { Extensible } from './extensible'
import type { PluginInfo } from './manifest'
import type {
  MediaDetail,
  MediaSummary,
  Person,
  PluginCard,
  Stream,
  Transport,
  TransportKind,
} from './media'
import type {
  BaseRequest,
  Page,
  ResourceRequests,
  StreamRequest,
  SubtitlesRequest,
} from './requests'
import type { CatalogResponse, Redirect, ResourceResponses, StreamResponse } from './responses'

type Part<T, Key extends keyof T> = Extensible<NonNullable<T[Key]>>
type Archive = Extract<Transport, { kind: 'archive' }>

/** One of the known names, or any other. */
export type OpenString<Known extends string> = Open<Known>
/** The kind of a plugin in a plugin catalog. */
export type PluginKindRef = Open<ResourceKind>
/** Who made a plugin. */
export type PluginInfoAuthor = Part<PluginInfo, 'author'>

/** The control that the app shows for a filter. */
export type FilterControl = 'select' | 'multi_select' | 'text' | 'number' | 'range' | 'toggle'
/** Whole numbers between two inclusive ends, either of which may be open. */
export type IntRange = Extensible<{ min?: number; max?: number }>
/** Where a range's control starts. */
export type FilterRangeDefaultValue = IntRange
/** Where a filter's control starts. */
export type FilterDefaultValue = string | number | boolean | string[] | FilterRangeDefaultValue

/** A request's `context`. The server never sets `settingsSnapshot`: read the handler's `settings`. */
export type RequestContext = Extensible<
  NonNullable<BaseRequest['context']> & { settingsSnapshot?: { key: string; value: unknown }[] }
>
/** A request's `sort`. */
export type RequestSort = Sort | Extensible<Sort>
/** A request's `page`. */
export type RequestPage = Page | Extensible<Page>
/** A stream request's `playback`. */
export type Playback = Part<StreamRequest, 'playback'>
/** A subtitles request's `videoFingerprint`. */
export type VideoFingerprint = Part<SubtitlesRequest, 'videoFingerprint'>
/** Each resource's request. */
export type ResourceRequestMap = ResourceRequests

/** One link of a title. */
export type LinkRef = Extensible<NonNullable<MediaSummary['links']>[number]>
/** Someone in the cast or the crew. */
export type PersonCredit = Extensible<Person>
/** A title's `behaviorHints`. */
export type MediaBehaviorHints = Part<MediaDetail, 'behaviorHints'>
/** Where a listed plugin is installed from. */
export type PluginDistribution = Extensible<Required<NonNullable<PluginCard['distribution']>>>

/** How the app gets a stream's bytes. */
export type StreamTransport = Extensible<Transport>
/** The name of a {@link StreamTransport}. */
export type SupportedTransport = TransportKind
/** How an archive is packed. */
export type ArchiveFormat = Archive['format']
/** One file of an archive. */
export type StreamFileSource = Extensible<Archive['files'][number]>
/** Picks the file in a torrent or an archive. */
export type StreamSelection = Part<Stream, 'selection'>
/** A stream's `hints`. */
export type StreamHints = Part<Stream, 'hints'>
/** The headers that the app's proxy adds. */
export type ProxyHeaders = Part<NonNullable<Stream['hints']>, 'proxyHeaders'>
/** One way to play a video. */
export interface StreamSource
  extends Extensible<Omit<Stream, 'transport' | 'selection' | 'hints'>> {
  transport: StreamTransport
  selection?: StreamSelection
  hints?: StreamHints
}

/** An answer's `page`. */
export type ResponsePage = Part<CatalogResponse, 'page'>
/** Sends the client to another URL. */
export type RedirectInstruction = Extensible<Redirect>
/** The status of a redirect. */
export type RedirectStatus = NonNullable<Redirect['status']>

/** What a handler returns. Its content, such as `items`, may be missing only beside a redirect. */
export type HandlerResponse<Kind extends ResourceKind> = Kind extends 'stream'
  ? Extensible<Omit<StreamResponse, 'streams'>> & { streams?: StreamSource[] }
  : Extensible<Partial<ResourceResponses[Kind]>>
/** Each resource's answer, with its version. */
export type ResourceResponseMap = {
  [Kind in ResourceKind]: HandlerResponse<Kind> & { schemaVersion: SchemaVersion }
}
/** The ways to play a title, with the version. */
export type StreamsResponse = ResourceResponseMap['stream']
