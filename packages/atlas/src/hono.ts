export { type Context, Hono, type MiddlewareHandler } from 'hono'
