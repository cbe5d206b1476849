import type { Tool } from '@ai-sdk/provider-utils'

// The AI SDK's own functions, from the small package that `ai` takes them from.
export { jsonSchema, type Tool, tool } from '@ai-sdk/provider-utils'

/** Tools by name, as the AI SDK takes them. */
export type ToolSet = Record<string, Tool>
