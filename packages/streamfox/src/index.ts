export * from './advanced'
export { definePlugin } from './authoring/define-plugin'
export { ids } from './authoring/ids'
export {
  checkbox,
  multiSelect,
  number,
  password,
  select,
  settings,
  text,
  textarea,
} from './authoring/settings'
export { filters, sorts } from './authoring/specs'
export { validateRedirectInstruction } from './contract/validate-redirect'
export type { ProtocolErrorPayload } from './errors'
export type { TlsOptions } from './platform/tls'
export { parseInstallSettings } from './query/install-settings'
export { SCHEMA_VERSION as SCHEMA_VERSION_CURRENT } from './schema/primitives'
export { createServer } from './server/create-server'
export type {
  DeeplinkOptions,
  DeeplinkOptions as DeepLinkOptions,
  FrontendOptions,
  ServerOptions,
  ServerOptions as CreateServerOptions,
} from './server/options'
export {
  type IntegrationOptions,
  type RunningServer,
  type RunningServer as ServeResult,
  type ServeOptions,
  serve,
} from './server/serve'
export type { StudioConfig } from './server/studio-config'
export type {
  ExperimentalField,
  MediaType,
  ResourceKind,
  SchemaVersion,
  Sort,
  SortDirection,
} from './types/common'
export type {
  CatalogEndpointDefinition,
  PluginDefinition,
  ResourceDefinitions,
} from './types/definition'
export type { Extensible } from './types/extensible'
export type { CatalogID, IMDbID, ItemID, PluginID, VideoID } from './types/ids'
export type * from './types/manifest'
export type * from './types/media'
export type {
  OptionProvider,
  ResourceHandler,
} from './types/plugin'
export type {
  CatalogRequest,
  FilterValue,
  MetaRequest,
  Page,
  PluginCatalogRequest,
  RequestFilter,
  ResourceRequests,
  StreamRequest,
  SubtitlesRequest,
} from './types/requests'
export type * from './types/responses'
export type {
  DefinePluginOptions,
  DefineResources,
  HandlerKey,
  PluginHandler,
} from './types/sdk-authoring'
export type * from './types/sdk-protocol'
export type * from './types/sdk-settings'
export type * from './types/settings'
export type * from './types/specs'
