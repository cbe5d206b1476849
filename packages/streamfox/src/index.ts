export * from './advanced'
export type { CreatePluginOptions } from './authoring/create-plugin'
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
export type { TlsOptions } from './platform/tls'
export { createServer } from './server/create-server'
export type { DeeplinkOptions, FrontendOptions, ServerOptions } from './server/options'
export {
  type IntegrationOptions,
  type RunningServer,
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
export type { CatalogID, IMDbID, ItemID, PluginID, VideoID } from './types/ids'
export type * from './types/manifest'
export type * from './types/media'
export type {
  HandlerContext,
  MediaPlugin,
  OptionProvider,
  PluginHandlers,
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
export type * from './types/settings'
export type * from './types/specs'
