type Open<Known extends string> = Known | (string & Record<never, never>);
type MediaType = Open<"movie" | "series" | "season" | "episode" | "liveChannel" | "other">;
type ResourceKind = "catalog" | "meta" | "stream" | "subtitles" | "plugin_catalog";
interface SchemaVersion {
    major: number;
    minor: number;
}
interface ExperimentalField {
    namespace: string;
    key: string;
    value: unknown;
}
type SortDirection = "ascending" | "descending";
interface Sort {
    key: string;
    direction: SortDirection;
}
type Branded<Kind> = string & {
    readonly "~id": Kind;
};
type Accepts<ID extends Branded<unknown>> = string & {
    readonly "~id"?: ID["~id"];
};
type PluginID = Branded<"plugin">;
type CatalogID = Branded<"catalog">;
type ItemID = Branded<"item">;
type IMDbID = ItemID;
type VideoID = Branded<"video">;
interface SourceRating {
    provider: string;
    rating: number;
}
interface MediaPresentation {
    background?: string;
    logoURL?: string;
    runtime?: string;
    releasedAt?: string;
    slug?: string;
    imdbRating?: number;
    sourceRatings?: readonly SourceRating[];
    popularity?: number;
}
interface MediaSummary extends MediaPresentation {
    id: Accepts<ItemID>;
    mediaType: MediaType;
    title: string;
    year?: number;
    yearLabel?: string;
    poster?: string;
    genres?: readonly string[];
    rating?: string;
    synopsis?: string;
    links?: readonly {
        name: string;
        url: string;
        category?: string;
    }[];
}
interface Person {
    name: string;
    role?: string;
    character?: string;
    photoURL?: string;
    externalURL?: string;
}
interface VideoUnit {
    id: Accepts<VideoID>;
    title: string;
    releasedAt?: string;
    firstAiredAt?: string;
    thumbnail?: string;
    available?: boolean;
    season?: number;
    episode?: number;
    rating?: number;
    overview?: string;
    streams?: readonly Stream[];
    trailers?: readonly Stream[];
}
interface MediaDetail extends MediaPresentation {
    summary: MediaSummary;
    dvdReleaseAt?: string;
    language?: string;
    country?: string;
    awards?: string;
    website?: string;
    popularityBySource?: Record<string, number>;
    cast?: readonly Person[];
    directors?: readonly Person[];
    writers?: readonly Person[];
    videos?: readonly VideoUnit[];
    defaultVideoID?: Accepts<VideoID>;
    trailers?: readonly Stream[];
    similarItems?: readonly MediaSummary[];
    behaviorHints?: {
        defaultVideoId?: Accepts<VideoID> | null;
        hasScheduledVideos?: boolean;
    };
}
type Transport = {
    kind: "http";
    url: string;
    mode?: "stream" | "external";
} | {
    kind: "youtube";
    id: string;
} | {
    kind: "torrent";
    infoHash: string;
    peerDiscovery?: readonly string[];
} | {
    kind: "usenet";
    nzbURL: string;
    servers?: readonly string[];
} | {
    kind: "archive";
    format: "rar" | "zip" | "7zip" | "tar" | "tgz";
    files: readonly {
        url: string;
        bytes?: number;
    }[];
};
type TransportKind = Transport["kind"];
interface SubtitleTrack {
    id: string;
    url: string;
    languageCode: string;
}
interface Stream {
    transport: Transport;
    name?: string;
    description?: string;
    selection?: {
        fileIndex?: number;
        fileMustInclude?: string;
    };
    subtitles?: readonly SubtitleTrack[];
    hints?: {
        countryWhitelist?: readonly string[];
        bingeGroup?: string;
        filename?: string;
        videoSize?: number;
        videoHash?: string;
        notWebReady?: boolean;
        proxyHeaders?: {
            request?: Record<string, string>;
            response?: Record<string, string>;
        };
    };
}
interface PluginCard {
    id: Accepts<PluginID>;
    name: string;
    version: string;
    description?: string;
    manifestURL?: string;
    pluginKinds?: readonly string[];
    distribution?: {
        transport?: string;
        manifestURL?: string;
    };
    manifestSnapshot?: object;
}
interface BaseSetting<Type extends string, Value> {
    key: string;
    type: Type;
    label: string;
    description?: string;
    placeholder?: string;
    required?: boolean;
    queryParam?: string;
    defaultValue?: Value;
}
interface SettingOption {
    label: string;
    value: string;
}
type TextSetting = BaseSetting<"text" | "password" | "textarea", string>;
interface NumberSetting extends BaseSetting<"number", number> {
    min?: number;
    max?: number;
    step?: number;
}
type CheckboxSetting = BaseSetting<"checkbox", boolean>;
interface SelectSetting extends BaseSetting<"select", string> {
    options: readonly SettingOption[];
}
interface MultiSelectSetting extends BaseSetting<"multi_select", readonly string[]> {
    options: readonly SettingOption[];
    searchable?: boolean;
    maxSelected?: number;
}
type SettingField = TextSetting | NumberSetting | CheckboxSetting | SelectSetting | MultiSelectSetting;
type SettingValue = string | number | boolean | string[];
type Settings = Record<string, SettingValue | undefined>;
type Choice<Field> = Field extends {
    options: readonly {
        value: infer Value;
    }[];
} ? Value : string;
type ValueOf<Field extends SettingField> = {
    text: string;
    password: string;
    textarea: string;
    number: number;
    checkbox: boolean;
    select: Choice<Field>;
    multi_select: Choice<Field>[];
}[Field["type"]];
type AlwaysSet = {
    required: true;
} | {
    defaultValue: NonNullable<unknown>;
};
type Flat<T> = {
    [Key in keyof T]: T[Key];
} & unknown;
type SettingsOf<Field extends SettingField> = [
    Field
] extends [
    never
] ? Settings : string extends Field["key"] ? Settings : Flat<{
    [F in Extract<Field, AlwaysSet> as F["key"]]: ValueOf<F>;
} & {
    [F in Exclude<Field, AlwaysSet> as F["key"]]?: ValueOf<F>;
}>;
interface PluginConfiguration<Field extends SettingField = SettingField> {
    required?: boolean;
    fields?: readonly Field[];
}
interface InstallOptions<Field extends SettingField = SettingField> {
    enabled?: boolean;
    title?: string;
    subtitle?: string;
    description?: string;
    logo?: string;
    installButtonText?: string;
    openManifestButtonText?: string;
    configurationRequired?: boolean;
    fields?: readonly Field[];
}
type FilterValueType = "string" | "int" | "bool" | "stringList" | "intRange" | "intOrRange";
interface FilterOption {
    value: string;
    label: string;
    aliases?: readonly string[];
}
interface FilterCondition {
    key: string;
    equalsAny?: readonly (string | number | boolean)[];
}
interface DynamicOptions {
    source: string;
    cacheTTLSeconds?: number;
    fallbackToLastKnown?: boolean;
}
interface FilterSpec {
    key: string;
    valueType: FilterValueType;
    control?: Open<"text" | "select" | "multi_select" | "number" | "range" | "toggle">;
    label?: string;
    description?: string;
    placeholder?: string;
    group?: string;
    isRequired?: boolean;
    defaultValue?: unknown;
    options?: readonly FilterOption[];
    allowedValues?: readonly string[];
    index?: number;
    maxSelected?: number;
    optionsLimit?: number;
    dynamicOptions?: DynamicOptions;
    visibleWhen?: FilterCondition;
    enabledWhen?: FilterCondition;
}
interface SortSpec {
    key: string;
    directions: readonly SortDirection[];
    defaultDirection?: SortDirection;
    label?: string;
    description?: string;
    group?: string;
    aliases?: readonly string[];
}
interface PluginInfo {
    id: Accepts<PluginID>;
    name: string;
    version: string;
    description?: string;
    logo?: string;
    homepage?: string;
    author?: {
        name: string;
        email?: string;
        website?: string;
    };
}
interface Paging {
    defaultPageSize?: number;
    maxPageSize?: number;
}
interface Discovery {
    mode?: Open<"curated">;
    defaultSort?: Sort;
    defaultFilters?: Record<string, unknown>;
}
interface CatalogEndpoint {
    id: Accepts<CatalogID>;
    name: string;
    mediaTypes: readonly MediaType[];
    filterSetRefs?: readonly string[];
    sortSetRefs?: readonly string[];
    filters?: readonly FilterSpec[];
    sorts?: readonly SortSpec[];
    paging?: Paging;
    discovery?: Discovery;
}
interface CatalogCapability {
    kind: "catalog";
    filterSets?: Record<string, readonly FilterSpec[]>;
    sortSets?: Record<string, readonly SortSpec[]>;
    endpoints: readonly CatalogEndpoint[];
}
type MetaInclude = Open<"videos" | "links" | "genres" | "cast" | "directors" | "writers" | "trailers" | "awards" | "popularity" | "behaviorHints" | "similarItems">;
interface MetaCapability {
    kind: "meta";
    mediaTypes: readonly MediaType[];
    includes?: readonly MetaInclude[];
    embeddedVideoStreamStrategy?: "exclusive" | "merge" | "prefer_external";
}
interface StreamCapability {
    kind: "stream";
    mediaTypes: readonly MediaType[];
    supportedTransports: readonly TransportKind[];
    filters?: readonly FilterSpec[];
}
interface SubtitlesCapability {
    kind: "subtitles";
    mediaTypes: readonly MediaType[];
    supportsHashLookup?: boolean;
    defaultLanguages?: readonly string[];
    filters?: readonly FilterSpec[];
}
interface PluginCatalogEndpoint {
    id: Accepts<CatalogID>;
    name: string;
    pluginKinds: readonly string[];
    tags?: readonly string[];
    paging?: Paging;
}
interface PluginCatalogCapability {
    kind: "plugin_catalog";
    endpoints: readonly PluginCatalogEndpoint[];
}
type Capability = CatalogCapability | MetaCapability | StreamCapability | SubtitlesCapability | PluginCatalogCapability;
interface ManifestPolicy {
    safety?: {
        adult?: boolean;
        p2p?: boolean;
    };
    capabilityConstraints?: {
        accountRequired?: boolean;
        bandwidth?: Open<"low" | "medium" | "high">;
        geo?: {
            allowedRegions?: readonly string[];
            blockedRegions?: readonly string[];
        };
    };
    qualitySignals?: {
        providerSuccessRate?: number;
        timeoutRatio?: number;
        freshnessTimestamp?: string;
    };
    experimental?: readonly ExperimentalField[];
}
interface Manifest extends ManifestPolicy {
    schemaVersion: SchemaVersion;
    plugin: PluginInfo;
    capabilities: readonly Capability[];
    configuration?: PluginConfiguration;
}
interface Choices {
    values: ReadonlySet<string>;
    byWord: ReadonlyMap<string, string>;
}
interface Filter {
    spec: FilterSpec;
    choices: Choices | undefined;
}
interface Target {
    kinds: readonly string[];
    filters: readonly Filter[];
    sorts: readonly SortSpec[];
    maxPageSize?: number | undefined;
}
interface ManifestIndex {
    readonly targets: ReadonlyMap<ResourceKind, ReadonlyMap<string | undefined, Target>>;
}
type FilterValue = {
    kind: "string";
    string: string;
} | {
    kind: "int";
    int: number;
} | {
    kind: "bool";
    bool: boolean;
} | {
    kind: "stringList";
    stringList: string[];
} | {
    kind: "intRange";
    intRange: {
        min?: number;
        max?: number;
    };
};
interface RequestFilter {
    key: string;
    value: FilterValue;
}
interface Page {
    index: number;
    size?: number;
}
interface BaseRequest {
    schemaVersion: SchemaVersion;
    context?: {
        locale?: string;
        regionCode?: string;
        traceID?: string;
    };
    experimental?: ExperimentalField[];
}
interface CatalogRequest extends BaseRequest {
    catalogID: CatalogID;
    mediaType: MediaType;
    query?: string;
    page?: Page;
    sort?: Sort;
    filters?: RequestFilter[];
}
interface MetaRequest extends BaseRequest {
    mediaType: MediaType;
    itemID: ItemID;
}
interface StreamRequest extends MetaRequest {
    videoID?: VideoID;
    playback?: {
        startPositionSeconds?: number;
        networkProfile?: string;
    };
    filters?: RequestFilter[];
}
interface SubtitlesRequest extends MetaRequest {
    videoFingerprint?: {
        hash?: string;
        size?: number;
        filename?: string;
    };
    languagePreferences?: string[];
    filters?: RequestFilter[];
}
interface PluginCatalogRequest extends BaseRequest {
    catalogID: CatalogID;
    pluginKind: string;
    query?: string;
    page?: Page;
}
interface ResourceRequests {
    catalog: CatalogRequest;
    meta: MetaRequest;
    stream: StreamRequest;
    subtitles: SubtitlesRequest;
    plugin_catalog: PluginCatalogRequest;
}
interface CachePolicy {
    maxAgeSeconds?: number;
    staleWhileRevalidateSeconds?: number;
    staleIfErrorSeconds?: number;
}
interface Redirect {
    url: string;
    status?: 302 | 307;
}
interface BaseResponse {
    schemaVersion?: SchemaVersion;
    cache?: CachePolicy;
    redirect?: Redirect;
    experimental?: readonly ExperimentalField[];
}
interface RedirectResponse extends BaseResponse {
    redirect: Redirect;
}
interface CatalogResponse extends BaseResponse {
    items: readonly MediaSummary[];
    page?: Page & {
        total?: number;
    };
}
interface MetaResponse extends BaseResponse {
    item: MediaDetail | null;
}
interface StreamResponse extends BaseResponse {
    streams: readonly Stream[];
}
interface SubtitlesResponse extends BaseResponse {
    subtitles: readonly SubtitleTrack[];
}
interface PluginCatalogResponse extends BaseResponse {
    plugins: readonly PluginCard[];
    page?: Page & {
        total?: number;
    };
}
interface ResourceResponses {
    catalog: CatalogResponse;
    meta: MetaResponse;
    stream: StreamResponse;
    subtitles: SubtitlesResponse;
    plugin_catalog: PluginCatalogResponse;
}
type Awaitable<T> = T | PromiseLike<T>;
interface HandlerContext<S = Settings> {
    readonly traceId: string;
    readonly headers: Record<string, string>;
    readonly request: Request;
    readonly settings: S;
}
type ResourceHandler<Kind extends ResourceKind, S = Settings> = (request: ResourceRequests[Kind], context: HandlerContext<S>) => Awaitable<ResourceResponses[Kind] | RedirectResponse>;
type PluginHandlers = {
    [Kind in ResourceKind]?: ResourceHandler<Kind>;
};
type OptionProvider = (tools: {
    signal: AbortSignal;
}) => Awaitable<readonly FilterOption[]>;
type RequestInput<Kind extends ResourceKind> = {
    [Key in keyof ResourceRequests[Kind] as Exclude<Key, "schemaVersion">]: Key extends `${string}ID` ? string : ResourceRequests[Kind][Key];
} & Partial<Pick<ResourceRequests[Kind], "schemaVersion">>;
interface MediaPlugin {
    readonly manifest: Manifest;
    readonly handlers: PluginHandlers;
    readonly install?: InstallOptions;
    readonly index: ManifestIndex;
    readonly settings: readonly SettingField[];
    readonly optionProviders: Readonly<Record<string, OptionProvider>>;
    handle<Kind extends ResourceKind>(resource: Kind, request: RequestInput<Kind>, context?: Partial<HandlerContext>): Promise<ResourceResponses[Kind]>;
}
interface CreatePluginOptions {
    manifest: Manifest;
    handlers: PluginHandlers;
    install?: InstallOptions | undefined;
    optionProviders?: Record<string, OptionProvider> | undefined;
}
declare function createPlugin(options: CreatePluginOptions): MediaPlugin;
declare function validateManifest(manifest: unknown): Manifest;
declare function validateRequest<Kind extends ResourceKind>(resource: Kind, request: unknown, manifest: Manifest, index?: ManifestIndex, traceId?: string): ResourceRequests[Kind];
declare function validateResponse<Kind extends ResourceKind>(resource: Kind, response: unknown, traceId?: string): ResourceResponses[Kind];
type ProtocolErrorCode = "REQUEST_INVALID" | "MANIFEST_INVALID" | "INVALID_JSON" | "PAYLOAD_TOO_LARGE" | "PAYLOAD_TOO_DEEP" | "NO_HANDLER" | "RESPONSE_INVALID" | "INTERNAL_ERROR";
type ErrorDetails = Record<string, unknown>;
interface ProtocolErrorBody {
    code: ProtocolErrorCode;
    message: string;
    details?: ErrorDetails | undefined;
    traceId?: string | undefined;
}
type Factory = (message?: string, details?: ErrorDetails, traceId?: string) => ProtocolError;
declare class ProtocolError extends Error {
    readonly name = "ProtocolError";
    readonly code: ProtocolErrorCode;
    readonly status: number;
    readonly details: ErrorDetails | undefined;
    readonly traceId: string | undefined;
    constructor({ code, message, details, traceId }: ProtocolErrorBody, status?: number);
    toJSON(): {
        error: ProtocolErrorBody;
    };
    static [Symbol.hasInstance](value: unknown): boolean;
    static manifestInvalid: Factory;
    static requestInvalid: Factory;
    static invalidJson: Factory;
    static payloadTooLarge: Factory;
    static payloadTooDeep: Factory;
    static responseInvalid: Factory;
    static internal: Factory;
    static noHandler(resource: string, traceId?: string): ProtocolError;
}
interface JsonLimits {
    maxPayloadBytes?: number | undefined;
    maxDepth?: number | undefined;
    traceId?: string | undefined;
}
declare function parseJsonWithLimits<T = unknown>(payload: string | Uint8Array | ArrayBuffer, { maxPayloadBytes, maxDepth, traceId }?: JsonLimits): T;
declare function maximumJsonNestingDepth(text: string): number;
export { type MetaInclude as $, type ExperimentalField as A, type BaseResponse as B, type CatalogEndpoint as C, type Discovery as D, type ErrorDetails as E, type FilterSpec as F, type FilterCondition as G, type FilterOption as H, type InstallOptions as I, type FilterValue as J, type FilterValueType as K, type HandlerContext as L, type MediaType as M, type NumberSetting as N, type OptionProvider as O, type PluginInfo as P, type IMDbID as Q, type ResourceKind as R, type SettingField as S, type TextSetting as T, type JsonLimits as U, type VideoID as V, type Manifest as W, type ManifestIndex as X, type MediaDetail as Y, type MediaPresentation as Z, type MediaSummary as _, type ManifestPolicy as a, type MetaRequest as a0, type MetaResponse as a1, type Page as a2, type Paging as a3, type Person as a4, type PluginCard as a5, type PluginCatalogCapability as a6, type PluginCatalogRequest as a7, type PluginCatalogResponse as a8, type PluginHandlers as a9, validateRequest as aA, validateResponse as aB, ProtocolError as aa, type ProtocolErrorBody as ab, type ProtocolErrorCode as ac, type Redirect as ad, type RedirectResponse as ae, type RequestFilter as af, type ResourceRequests as ag, type ResourceResponses as ah, type SettingOption as ai, type SettingValue as aj, type Sort as ak, type SortDirection as al, type SourceRating as am, type Stream as an, type StreamRequest as ao, type StreamResponse as ap, type SubtitleTrack as aq, type SubtitlesRequest as ar, type SubtitlesResponse as as, type Transport as at, type TransportKind as au, type VideoUnit as av, createPlugin as aw, maximumJsonNestingDepth as ax, parseJsonWithLimits as ay, validateManifest as az, type Settings as b, type ResourceHandler as c, type CatalogCapability as d, type MetaCapability as e, type StreamCapability as f, type SubtitlesCapability as g, type PluginCatalogEndpoint as h, type SettingsOf as i, type PluginConfiguration as j, type SchemaVersion as k, type MediaPlugin as l, type PluginID as m, type CatalogID as n, type ItemID as o, type CheckboxSetting as p, type MultiSelectSetting as q, type SelectSetting as r, type SortSpec as s, type BaseSetting as t, type CachePolicy as u, type Capability as v, type CatalogRequest as w, type CatalogResponse as x, type CreatePluginOptions as y, type DynamicOptions as z };
