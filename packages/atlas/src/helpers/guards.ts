import type {
  AtlasActionPlugin,
  AtlasContextPlugin,
  AtlasDatasourcePlugin,
  AtlasInteractionPlugin,
  AtlasPluginBase,
  AtlasSandboxPlugin,
} from '../types'

/** Whether a plugin's `types` has `datasource`. */
export const isDatasourcePlugin = <Config>(
  plugin: AtlasPluginBase<Config>,
): plugin is AtlasDatasourcePlugin<Config> => plugin.types.includes('datasource')

/** Whether a plugin's `types` has `context`. */
export const isContextPlugin = <Config>(
  plugin: AtlasPluginBase<Config>,
): plugin is AtlasContextPlugin<Config> => plugin.types.includes('context')

/** Whether a plugin's `types` has `interaction`. */
export const isInteractionPlugin = <Config>(
  plugin: AtlasPluginBase<Config>,
): plugin is AtlasInteractionPlugin<Config> => plugin.types.includes('interaction')

/** Whether a plugin's `types` has `action`. */
export const isActionPlugin = <Config>(
  plugin: AtlasPluginBase<Config>,
): plugin is AtlasActionPlugin<Config> => plugin.types.includes('action')

/** Whether a plugin's `types` has `sandbox`. */
export const isSandboxPlugin = <Config>(
  plugin: AtlasPluginBase<Config>,
): plugin is AtlasSandboxPlugin<Config> => plugin.types.includes('sandbox')
