import * as z from 'zod'
import { OpenBotError, parse } from '../errors'

/**
 * Where a storage keeps its text. It is synchronous, so that nothing can come between a read and
 * the write that depends on it.
 */
export interface Backend {
  /** Keeps other processes out while `work` runs. */
  atomically<T>(work: () => T): T
  get(shelf: string, key: string): string | undefined
  /** A new key goes last on its shelf. */
  put(shelf: string, key: string, json: string): void
  delete(shelf: string, key: string): boolean
  list(shelf: string): string[]
  append(log: string, json: string): void
  read(log: string): string[]
}

/** Records of one kind, by id. Each read gives a new copy. */
export interface Shelf<Value> {
  get(id: string): Value | undefined
  put(id: string, value: Value): void
  delete(id: string): boolean
  list(): Value[]
}

/** Refuses what JSON can't hold. */
export function toJson(value: unknown): string {
  try {
    return JSON.stringify(value)
  } catch (cause) {
    const message = 'What is stored must be JSON, with no cycle or bigint'
    throw new OpenBotError('INVALID_ARGUMENT', message, { cause })
  }
}

/** Names and keys are JSON, which keeps any two texts apart in any database. */
export function shelf<Value>(backend: Backend, ...path: string[]): Shelf<Value> {
  const name = toJson(path)
  return {
    get: (id) => JSON.parse(backend.get(name, toJson(id)) ?? 'null') ?? undefined,
    put: (id, value) => backend.put(name, toJson(id), toJson(value)),
    delete: (id) => backend.delete(name, toJson(id)),
    list: () => backend.list(name).map((json) => JSON.parse(json)),
  }
}

/** Makes a storage method: it checks its one argument, and reports every failure by rejecting. */
export function method<Shape extends z.ZodRawShape, Result>(
  name: string,
  shape: Shape,
  work: (args: z.output<z.ZodObject<Shape>>) => Result | Promise<Result>,
): (args?: unknown) => Promise<Result> {
  const schema = z.object(shape)
  return async (args = {}) => work(parse(schema, args, 'INVALID_ARGUMENT', `storage.${name}`))
}

/** When a record was made and last changed, as ISO text. */
export interface Times {
  createdAt: string
  updatedAt: string
}

/** The times of a record that is being written now. */
export function touch(record?: Times): Times {
  const updatedAt = new Date().toISOString()
  return { createdAt: record?.createdAt ?? updatedAt, updatedAt }
}

/** The same times as dates. */
export const datesOf = ({ createdAt, updatedAt }: Times): Record<keyof Times, Date> => ({
  createdAt: new Date(createdAt),
  updatedAt: new Date(updatedAt),
})
