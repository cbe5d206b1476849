export { type CreatePluginOptions, createPlugin, definePlugin } from './define'
export {
  isActionPlugin,
  isContextPlugin,
  isDatasourcePlugin,
  isInteractionPlugin,
  isSandboxPlugin,
} from './guards'
