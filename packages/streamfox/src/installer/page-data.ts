import type { StudioConfig } from '../server/studio-config'

/** What the page's script is told. */
export interface PageData {
  config: StudioConfig
  /** The page's own path within the server. What the address bar has before it is a mount. */
  ownPath: string
  maxQueryLength: number
}
