import { expectArgument } from '../errors'
import type { Sender } from '../sender'
import { isPending, isRecord, kindOf, namesIn } from '../values'
import type { Handler } from './options'
import { isSchema, type StandardSchema } from './schema'

/** The user's handlers and schemas. Maps, so that an event named `constructor` finds nothing. */
export interface Routes {
  handlers: Map<string, Handler>
  schemas: Map<string, StandardSchema>
}

/** What an event goes to. */
export interface Route {
  handler: Handler
  schema: StandardSchema | undefined
}

/** Reads `on` and `schemas`, and throws on any form in which they would be passed over. */
export function readRoutes(on: unknown, givenSchemas: unknown = {}): Routes {
  const handlers = new Map<string, Handler>()
  for (const [name, handler] of entriesOf(on, "on is required: { 'event.name': handler }")) {
    if (!handler) continue
    expectArgument(
      typeof name === 'string' &&
        typeof handler === 'function' &&
        !kindOf(handler).includes('Generator'),
      `on['${name}'] must be a function, and no generator, under a string`,
    )
    handlers.set(name, handler.bind(on))
  }
  const schemas = new Map(entriesOf(givenSchemas ?? {}, "schemas is { 'event.name': schema }"))
  for (const [name, schema] of schemas) {
    expectArgument(isSchema(schema), `schemas['${name}'] must be a Standard Schema`)
  }
  return { handlers, schemas: schemas as Routes['schemas'] }
}

/** The entries of an object or a `Map`, or the methods of a class's instance. */
function entriesOf(given: unknown, usage: string): [string, unknown][] {
  expectArgument(!isPending(given), `${usage}, and not a promise. Await it`)
  if (kindOf(given) === 'Map') return [...(given as Map<string, unknown>)]
  expectArgument(isRecord(given) && !(Symbol.iterator in given), usage)

  const entries = namesIn(given).map((name): [string, unknown] => [name, given[name]])
  const isInstance = Object.getPrototypeOf(Object.getPrototypeOf(given) ?? Object.prototype)
  // An instance also has fields of its own, such as a database.
  return isInstance ? entries.filter(([, value]) => isEntry(value)) : entries
}

const isEntry = (value: unknown): boolean => typeof value === 'function' || isSchema(value)

/** Finds an event's handler and schema. */
export function findRoute(sender: Sender, routes: Routes, event: string): Route | undefined {
  const { handlers, schemas } = routes
  const key = keyFor(sender, handlers, event) ?? '*'
  const handler = handlers.get(key)
  // The handler's own key comes first, since that schema is the one that types it.
  const schema = schemas.get(key) ?? schemas.get(keyFor(sender, schemas, event) ?? event)
  return handler && { handler, schema }
}

/** The event's own name, else the sender's broader one, else the longest pattern that fits. */
function keyFor(sender: Sender, table: Map<string, unknown>, event: string): string | undefined {
  if (!table.size) return undefined
  if (table.has(event)) return event
  const broader = sender.broaderName?.(event)
  if (broader && table.has(broader)) return broader
  return [...table.keys()]
    .filter((key) => key !== '*' && fits(key, event))
    .sort((one, other) => other.length - one.length)[0]
}

/** Whether a name fits a pattern, in which each `*` stands for any text. */
function fits(pattern: string, name: string): boolean {
  const [head = '', ...parts] = pattern.split('*')
  const tail = parts.pop()
  if (tail === undefined || !name.startsWith(head)) return false
  let at = head.length
  for (const part of parts) {
    at = name.indexOf(part, at)
    if (at < 0) return false
    at += part.length
  }
  return name.slice(at).endsWith(tail)
}
