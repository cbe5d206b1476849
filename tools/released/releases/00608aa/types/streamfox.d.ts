import { C as CatalogEndpoint, M as MediaType, S as SettingField, a as ManifestPolicy, P as PluginInfo, b as Settings, R as ResourceKind, c as ResourceHandler, d as CatalogCapability, e as MetaCapability, f as StreamCapability, g as SubtitlesCapability, h as PluginCatalogEndpoint, i as SettingsOf, j as PluginConfiguration, I as InstallOptions, O as OptionProvider, k as SchemaVersion, l as MediaPlugin, m as PluginID, n as CatalogID, o as ItemID, V as VideoID, p as CheckboxSetting, q as MultiSelectSetting, N as NumberSetting, T as TextSetting, r as SelectSetting, F as FilterSpec, s as SortSpec } from "./advanced-B_dZA5tl.js";
export { B as BaseResponse, t as BaseSetting, u as CachePolicy, v as Capability, w as CatalogRequest, x as CatalogResponse, y as CreatePluginOptions, D as Discovery, z as DynamicOptions, E as ErrorDetails, A as ExperimentalField, G as FilterCondition, H as FilterOption, J as FilterValue, K as FilterValueType, L as HandlerContext, Q as IMDbID, U as JsonLimits, W as Manifest, X as ManifestIndex, Y as MediaDetail, Z as MediaPresentation, _ as MediaSummary, $ as MetaInclude, a0 as MetaRequest, a1 as MetaResponse, a2 as Page, a3 as Paging, a4 as Person, a5 as PluginCard, a6 as PluginCatalogCapability, a7 as PluginCatalogRequest, a8 as PluginCatalogResponse, a9 as PluginHandlers, aa as ProtocolError, ab as ProtocolErrorBody, ac as ProtocolErrorCode, ad as Redirect, ae as RedirectResponse, af as RequestFilter, ag as ResourceRequests, ah as ResourceResponses, ai as SettingOption, aj as SettingValue, ak as Sort, al as SortDirection, am as SourceRating, an as Stream, ao as StreamRequest, ap as StreamResponse, aq as SubtitleTrack, ar as SubtitlesRequest, as as SubtitlesResponse, at as Transport, au as TransportKind, av as VideoUnit, aw as createPlugin, ax as maximumJsonNestingDepth, ay as parseJsonWithLimits, az as validateManifest, aA as validateRequest, aB as validateResponse } from "./advanced-B_dZA5tl.js";
import { Hono } from "hono";
import { L as Logger } from "./logger-CRyQMRRl.js";
import { Server } from "node:http";
interface MediaTypeShorthand {
    type?: MediaType;
    mediaType?: MediaType;
}
type Defaulted<T, Keys extends keyof T> = Omit<T, Keys> & Partial<Pick<T, Keys>>;
type Resource<Kind extends ResourceKind, Fields, S> = Omit<Fields, "kind"> & {
    handler: ResourceHandler<Kind, S>;
};
type CatalogEndpointDefinition = Defaulted<CatalogEndpoint, "name" | "mediaTypes"> & MediaTypeShorthand;
interface ResourceDefinitions<S = Settings> {
    catalog?: Resource<"catalog", Omit<CatalogCapability, "endpoints">, S> & {
        endpoints: readonly CatalogEndpointDefinition[];
    };
    meta?: Resource<"meta", Partial<MetaCapability> & MediaTypeShorthand, S>;
    stream?: Resource<"stream", Partial<StreamCapability> & MediaTypeShorthand, S>;
    subtitles?: Resource<"subtitles", Partial<SubtitlesCapability> & MediaTypeShorthand, S>;
    pluginCatalog?: Resource<"plugin_catalog", {
        endpoints: readonly Defaulted<PluginCatalogEndpoint, "name">[];
    }, S>;
}
interface PluginDefinition<Field extends SettingField = SettingField, Older extends SettingField = never> extends ManifestPolicy {
    plugin: PluginInfo;
    resources: ResourceDefinitions<NoInfer<SettingsOf<Field | Older>>>;
    configuration?: PluginConfiguration<Field>;
    install?: InstallOptions<Older>;
    optionProviders?: Record<string, OptionProvider>;
    schemaVersion?: SchemaVersion;
}
declare function definePlugin<const Field extends SettingField = never, const Older extends SettingField = never>(definition: PluginDefinition<Field, Older>): MediaPlugin;
declare const ids: {
    plugin: (id: string) => PluginID;
    catalog: (id: string) => CatalogID;
    item: (id: string) => ItemID;
    imdb: (id: string) => ItemID;
    video: (id: string) => VideoID;
};
type Options<Field> = Omit<Field, "key" | "type" | "label"> & {
    label?: string;
};
type Exactly<Given, Allowed> = Given & Record<Exclude<keyof Given, keyof Allowed>, never>;
type Built<Key, Type, Given> = {
    key: Key;
    type: Type;
    label: string;
} & NoInfer<Given>;
type SettingBuilder<Field, Type> = <const Key extends string, const Given extends Options<Field> = Options<Field>>(key: Key, ...options: Field extends {
    options: unknown;
} ? [
    options: Exactly<Given, Options<Field>>
] : [
    options?: Exactly<Given, Options<Field>>
]) => Built<Key, Type, Given>;
declare const text: SettingBuilder<TextSetting, "text">;
declare const password: SettingBuilder<TextSetting, "password">;
declare const textarea: SettingBuilder<TextSetting, "textarea">;
declare const number: SettingBuilder<NumberSetting, "number">;
declare const checkbox: SettingBuilder<CheckboxSetting, "checkbox">;
declare const select: SettingBuilder<SelectSetting, "select">;
declare const multiSelect: SettingBuilder<MultiSelectSetting, "multi_select">;
declare const settings: {
    text: SettingBuilder<TextSetting, "text">;
    password: SettingBuilder<TextSetting, "password">;
    textarea: SettingBuilder<TextSetting, "textarea">;
    number: SettingBuilder<NumberSetting, "number">;
    checkbox: SettingBuilder<CheckboxSetting, "checkbox">;
    select: SettingBuilder<SelectSetting, "select">;
    multiSelect: SettingBuilder<MultiSelectSetting, "multi_select">;
};
type FilterOptions = Omit<FilterSpec, "key" | "valueType">;
type SelectFilterOptions = FilterOptions & (Required<Pick<FilterSpec, "options">> | Required<Pick<FilterSpec, "dynamicOptions">>);
type SortOptions = Partial<Omit<SortSpec, "key">>;
declare const filters: {
    text: (key: string, options?: FilterOptions) => FilterSpec;
    select: (key: string, options: SelectFilterOptions) => FilterSpec;
    multiSelect: (key: string, options: SelectFilterOptions) => FilterSpec;
    number: (key: string, options?: FilterOptions) => FilterSpec;
    range: (key: string, options?: FilterOptions) => FilterSpec;
    intOrRange: (key: string, options?: FilterOptions) => FilterSpec;
    toggle: (key: string, options?: FilterOptions) => FilterSpec;
};
declare const sorts: {
    asc: (key: string, options?: Omit<SortOptions, "directions" | "defaultDirection">) => SortSpec;
    desc: (key: string, options?: Omit<SortOptions, "directions" | "defaultDirection">) => SortSpec;
    choice: (key: string, options?: SortOptions) => SortSpec;
};
interface DeeplinkOptions {
    enabled?: boolean;
    scheme?: string;
    manifestPath?: string;
}
interface FrontendOptions {
    enabled?: boolean;
    mountPath?: string;
    distPath?: string;
    assetsMountPath?: string;
}
interface ServerOptions {
    basePath?: string | undefined;
    publicURL?: string | undefined;
    enableCors?: boolean | undefined;
    deeplink?: DeeplinkOptions | undefined;
    installer?: boolean | InstallOptions | undefined;
    frontend?: boolean | FrontendOptions | undefined;
    timeoutMs?: number | undefined;
    logger?: Logger | undefined;
}
declare function createServer(plugin: MediaPlugin, options?: ServerOptions): Hono;
interface TlsOptions {
    key?: string | Uint8Array;
    cert?: string | Uint8Array;
    ca?: string | Uint8Array | (string | Uint8Array)[];
    keyPath?: string;
    certPath?: string;
    caPath?: string;
    passphrase?: string;
}
interface IntegrationOptions {
    installScheme?: string;
    launchBaseURL?: string;
    autoOpen?: "none" | "install" | "launch";
    openURL?: (url: string) => unknown;
}
interface ServeOptions extends ServerOptions {
    port?: number | undefined;
    hostname?: string | undefined;
    protocol?: "http" | "https" | undefined;
    tls?: TlsOptions | undefined;
    integration?: IntegrationOptions | undefined;
}
interface RunningServer {
    app: Hono;
    server: Server;
    url: string;
    installURL: string;
    launchURL: string;
    close(): Promise<void>;
}
declare function serve(plugin: MediaPlugin, options?: ServeOptions): Promise<RunningServer>;
interface StudioConfig {
    manifestPath: string;
    manifestURL?: string;
    deeplink: {
        enabled: boolean;
        scheme: string;
        manifestPath: string;
    };
    installer: Required<Omit<InstallOptions, "logo">> & Pick<InstallOptions, "logo">;
}
export { CatalogCapability, CatalogEndpoint, type CatalogEndpointDefinition, CatalogID, CheckboxSetting, type DeeplinkOptions, FilterSpec, type FrontendOptions, InstallOptions, type IntegrationOptions, ItemID, ManifestPolicy, MediaPlugin, MediaType, MetaCapability, MultiSelectSetting, NumberSetting, OptionProvider, PluginCatalogEndpoint, PluginConfiguration, type PluginDefinition, PluginID, PluginInfo, type ResourceDefinitions, ResourceHandler, ResourceKind, type RunningServer, SchemaVersion, SelectSetting, type ServeOptions, type ServerOptions, SettingField, Settings, SettingsOf, SortSpec, StreamCapability, type StudioConfig, SubtitlesCapability, TextSetting, type TlsOptions, VideoID, checkbox, createServer, definePlugin, filters, ids, multiSelect, number, password, select, serve, settings, sorts, text, textarea };
