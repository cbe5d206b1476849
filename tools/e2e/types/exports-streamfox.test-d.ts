import {
  type AnySettingField,
  type ArchiveFormat,
  type Capability,
  type CheckboxSettingField,
  type CreateServerOptions,
  createServer,
  type DeepLinkOptions,
  type DeeplinkOptions,
  type DefinePluginOptions,
  type DefineResources,
  definePlugin,
  type Extensible,
  type FilterControl,
  type FilterDefaultValue,
  type FilterRangeDefaultValue,
  filters,
  type HandlerKey,
  type HandlerResponse,
  type InferSettings,
  type IntRange,
  type JsonLimits,
  type JsonParseLimits,
  type LinkRef,
  type Manifest,
  type MediaBehaviorHints,
  type MediaDetail,
  type MediaSummary,
  type MultiSelectSettingField,
  type NumberSettingField,
  normalizeError,
  type OpenString,
  type PasswordSettingField,
  type PersonCredit,
  type Playback,
  type PluginCard,
  type PluginDefinition,
  type PluginDistribution,
  type PluginHandler,
  type PluginInfo,
  type PluginInfoAuthor,
  type PluginKindRef,
  ProtocolError,
  type ProtocolErrorPayload,
  type ProxyHeaders,
  parseInstallSettings,
  type RedirectInstruction,
  type RedirectStatus,
  type RequestContext,
  type RequestPage,
  type RequestSort,
  type ResourceDefinitions,
  type ResourceHandler,
  type ResourceRequestMap,
  type ResourceResponseMap,
  type ResponsePage,
  type RunningServer,
  SCHEMA_VERSION_CURRENT,
  type SelectSettingField,
  type ServeResult,
  type ServerOptions,
  type SettingField,
  type SettingFieldOption,
  type SettingFieldType,
  type SettingPrimitive,
  type Stream,
  type StreamFileSource,
  type StreamHints,
  type StreamSelection,
  type StreamSource,
  type StreamsResponse,
  type StreamTransport,
  type SubtitleTrack,
  type SupportedTransport,
  serve,
  settings,
  type TextareaSettingField,
  type TextSettingField,
  type VideoFingerprint,
  validateRedirectInstruction,
} from '@plugwire/streamfox'
import {
  type JsonParseLimits as AdvancedLimits,
  normalizeError as advancedNormalizeError,
  type CreatePluginOptions,
  createPlugin,
  type HandlerContext,
  type MediaPlugin,
  type PluginHandlers,
  validateResponse,
} from '@plugwire/streamfox/advanced'
import { expectTypeOf, it } from 'vitest'

const plugin = { id: 'a', name: 'A', version: '1.0.0' }
const schemaVersion = SCHEMA_VERSION_CURRENT
declare const film: MediaSummary
declare const track: SubtitleTrack
declare const manifest: Manifest
declare const requests: ResourceRequestMap

it('has the values', () => {
  expectTypeOf(schemaVersion).toEqualTypeOf<{ readonly major: 1; readonly minor: 0 }>()
  expectTypeOf(normalizeError('thrown', 'trace')).toEqualTypeOf<ProtocolError>()
  expectTypeOf(advancedNormalizeError).toEqualTypeOf(normalizeError)
  expectTypeOf(validateRedirectInstruction(undefined, 'trace')).toBeVoid()
  expectTypeOf(parseInstallSettings(undefined, new URLSearchParams())).toEqualTypeOf<
    Record<string, SettingPrimitive>
  >()
})

it('has the other names of our types', () => {
  expectTypeOf<JsonParseLimits | AdvancedLimits>().toEqualTypeOf<JsonLimits>()
  expectTypeOf<CreateServerOptions>().toEqualTypeOf<ServerOptions>()
  expectTypeOf<DeepLinkOptions>().toEqualTypeOf<DeeplinkOptions>()
  expectTypeOf<ServeResult>().toEqualTypeOf<RunningServer>()
  expectTypeOf<ResourceDefinitions>().toExtend<DefineResources>()
  expectTypeOf<ResourceHandler<'meta'>>().toExtend<PluginHandler<'meta'>>()
  expectTypeOf<HandlerKey>().toEqualTypeOf<
    'catalog' | 'meta' | 'stream' | 'subtitles' | 'pluginCatalog'
  >()
  expectTypeOf<'other'>().toExtend<OpenString<'known'>>()
  expectTypeOf<'other'>().toExtend<PluginKindRef>()
  expectTypeOf<'other'>().not.toExtend<FilterControl>()
  expectTypeOf<RedirectStatus>().toEqualTypeOf<302 | 307>()
  expectTypeOf<SupportedTransport>().toEqualTypeOf<StreamTransport['kind']>()
  expectTypeOf<ArchiveFormat>().toEqualTypeOf<'rar' | 'zip' | '7zip' | 'tar' | 'tgz'>()
  expectTypeOf<SettingFieldType>().toEqualTypeOf<SettingField['type']>()
  expectTypeOf<SettingFieldOption>().toEqualTypeOf<{ label: string; value: string }>()
})

it("types an error's payload", () => {
  const payload: ProtocolErrorPayload = {
    code: 'NO_HANDLER',
    message: '',
    details: 7,
    traceId: undefined,
  }
  expectTypeOf(new ProtocolError(payload).toJSON().error).toExtend<ProtocolErrorPayload>()
  expectTypeOf<{ code: 'NO_HANDLER'; message: '' }>().not.toExtend<ProtocolErrorPayload>()
})

it('names the parts of a request', () => {
  const { catalog, stream, subtitles } = requests
  expectTypeOf(catalog.context).toExtend<RequestContext | undefined>()
  expectTypeOf(catalog.sort).toExtend<RequestSort | undefined>()
  expectTypeOf(catalog.page).toExtend<RequestPage | undefined>()
  expectTypeOf(stream.playback).toExtend<Playback | undefined>()
  expectTypeOf(subtitles.videoFingerprint).toExtend<VideoFingerprint | undefined>()
  expectTypeOf<RequestContext['settingsSnapshot']>().toExtend<{ key: string }[] | undefined>()
})

it('allows extra keys and changes to arrays, in types that still fit ours', () => {
  const extra = true
  const file: StreamFileSource = { url: '', extra }
  const transport: StreamTransport = { kind: 'archive', format: 'zip', files: [file], extra }
  const proxyHeaders: ProxyHeaders = { request: { referer: '' }, extra }
  const hints: StreamHints = { proxyHeaders, extra }
  const selection: StreamSelection = { fileIndex: 0, extra }
  const source: StreamSource = {
    transport,
    hints,
    selection,
    subtitles: [{ ...track, extra }],
    extra,
  }
  transport.files.push(file)
  source.hints?.countryWhitelist?.push('de')
  source.subtitles?.push(track)
  expectTypeOf(source.extra).toBeUnknown()
  expectTypeOf(source).toExtend<Stream>()

  const link: LinkRef = { name: '', url: '', extra }
  const person: PersonCredit = { name: '', extra }
  const behaviorHints: MediaBehaviorHints = { defaultVideoId: null, extra }
  const detail = { summary: { ...film, links: [link] }, cast: [person], behaviorHints }
  expectTypeOf(detail).toExtend<MediaDetail>()
  const author: PluginInfoAuthor = { name: '', extra }
  expectTypeOf({ ...plugin, author }).toExtend<PluginInfo>()
  const distribution: PluginDistribution = { transport: 'http', manifestURL: '', extra }
  expectTypeOf({ ...plugin, distribution }).toExtend<PluginCard>()
  expectTypeOf<{ transport: 'http' }>().not.toExtend<PluginDistribution>()
  const range: IntRange & FilterRangeDefaultValue = { min: 1, extra }
  const defaultValue: FilterDefaultValue = range
  filters.range('year', { defaultValue, extra })
})

it('gives the same freedom to a type of ours, which itself takes readonly arrays', () => {
  const open: Extensible<MediaSummary> = { id: 'tt1', mediaType: 'movie', title: '', extra: true }
  open.genres?.push('noir')
  expectTypeOf(open).toExtend<MediaSummary>()
  expectTypeOf({ ...film, genres: ['noir'] as const }).toExtend<MediaSummary>()
})

it("takes answers of the original's types, and gives them", async () => {
  const page: ResponsePage = { index: 0, total: 1, extra: true }
  const redirect: RedirectInstruction = { url: '', extra: true }
  const list: HandlerResponse<'catalog'> = { items: [film, { ...film, extra: true }], page }
  list.items?.push(film)
  const streams: StreamsResponse = { schemaVersion, redirect }
  expectTypeOf<{ streams: [] }>().not.toExtend<StreamsResponse>()

  const made = definePlugin({
    plugin: { ...plugin, extra: true },
    resources: {
      catalog: { endpoints: [{ id: 'all', extra: true }], handler: () => list },
      stream: { extra: true, handler: async () => streams },
      // @ts-expect-error The content is called item.
      meta: { handler: () => ({ items: [] }) },
    },
  })
  expectTypeOf(await made.handle('stream', requests.stream)).toExtend<StreamsResponse>()
  const answer = await made.handle('catalog', { mediaType: 'movie', catalogID: 'all', extra: true })
  expectTypeOf(answer).toExtend<ResourceResponseMap['catalog']>()
  expectTypeOf(answer.schemaVersion.major).toBeNumber()
  expectTypeOf(answer.items).toExtend<MediaSummary[]>()
  expectTypeOf(answer.extra).toBeUnknown()
  expectTypeOf(validateResponse('stream', streams)).toExtend<StreamsResponse>()
  expectTypeOf(made.manifest.capabilities).toExtend<Capability[]>()
  expectTypeOf(made).toExtend<MediaPlugin>()
})

it('types settings by their fields', () => {
  const options = [{ label: 'A', value: 'a' }]
  const nick: TextSettingField<'nick'> = { key: 'nick', label: 'Nick' }
  const token: PasswordSettingField<'token'> = settings.password('token')
  const bio: TextareaSettingField<'bio'> = settings.textarea('bio')
  const limit: NumberSettingField<'limit'> = settings.number('limit', { min: 1 })
  const adult: CheckboxSettingField<'adult'> = settings.checkbox('adult')
  const mirror: SelectSettingField<'mirror'> = settings.select('mirror', { options })
  const tags: MultiSelectSettingField<'tags'> = settings.multiSelect('tags', { options })
  const fields = [nick, token, bio, limit, adult, mirror, tags] as const
  expectTypeOf<(typeof fields)[number] | SettingField>().toExtend<AnySettingField>()

  type Mine = InferSettings<typeof fields>
  expectTypeOf<Mine>().toEqualTypeOf<{
    nick: string
    token: string
    bio: string
    limit: number
    adult: boolean
    mirror: string
    tags: string[]
  }>()
  const handler: PluginHandler<'meta', Mine> = () => ({ item: null })
  const definition: DefinePluginOptions<typeof fields> = {
    plugin,
    install: { fields },
    resources: {
      meta: { handler },
      stream: {
        handler(_request, { settings }) {
          expectTypeOf(settings.limit).toEqualTypeOf<number | undefined>()
          expectTypeOf(settings.nick).toEqualTypeOf<string | undefined>()
          return { streams: [] }
        },
      },
    },
  }
  definePlugin(definition)
  definePlugin({ plugin, install: { fields }, resources: { meta: { handler } } })
  definePlugin({} as DefinePluginOptions)
  definePlugin({} as PluginDefinition)
  createServer(definePlugin(definition), { installer: { fields } })
})

it('takes a definition whose fields are generic', () => {
  const make = <Field extends SettingField>(definition: PluginDefinition<Field>) =>
    definePlugin(definition)
  expectTypeOf(make).returns.toExtend<MediaPlugin>()
})

it('takes a settings type in the advanced entry point', () => {
  type Mine = { token: string }
  const handlers: PluginHandlers<Mine> = {
    pluginCatalog(request, context) {
      expectTypeOf(request.pluginKind).toBeString()
      expectTypeOf(context).toEqualTypeOf<HandlerContext<Mine>>()
      return { plugins: [] }
    },
  }
  const options: CreatePluginOptions<Mine> = { manifest, handlers }
  const made: MediaPlugin<Mine> = createPlugin(options)
  createServer(made)
  serve(made)
  createPlugin<Mine>({
    manifest: { ...manifest, extra: true },
    handlers: { meta: (_request, { settings }) => ({ item: null, token: settings.token.trim() }) },
  })
})
