// The AI SDK's own functions, from the small package that `ai` takes them from.
export { jsonSchema, type Tool, tool } from '@ai-sdk/provider-utils'
