export { Context, Hono, MiddlewareHandler } from "hono";
