export { Tool, jsonSchema, tool } from "@ai-sdk/provider-utils";
import "hono";
