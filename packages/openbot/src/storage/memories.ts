import { randomUUID } from 'node:crypto'
import * as z from 'zod'
import { filled } from '../errors'
import type { MemoryRecord, Storage } from '../types/storage'
import { type Backend, method, shelf, touch } from './backend'

const tags = z.array(z.string()).optional()

const filter = {
  scopes: z.array(z.string()).default([]),
  query: z.string().default(''),
  tag: z.string().optional(),
  limit: z.union([z.number(), z.literal([Infinity, -Infinity])]).default(50),
}

function withTags({ tags: _old, ...memory }: MemoryRecord, given: string[] = []): MemoryRecord {
  const tags = given.filter((tag) => tag.trim())
  return tags.length ? { ...memory, tags } : memory
}

/** The methods for memories. */
export function memories(
  backend: Backend,
): Pick<Storage, Extract<keyof Storage, `${string}Memor${string}`>> {
  const stored = shelf<MemoryRecord>(backend, 'memories')
  return {
    appendMemory: method(
      'appendMemory',
      { scope: filled, content: z.string(), tags },
      ({ scope, content, tags }) => {
        const memory = withTags({ id: randomUUID(), scope, content, ...touch() }, tags)
        stored.put(memory.id, memory)
        return memory
      },
    ),
    listMemories: method('listMemories', filter, ({ scopes, query, tag, limit }) =>
      stored
        .list()
        .reverse()
        .filter((memory) => !scopes.length || scopes.includes(memory.scope))
        .filter((memory) => !tag || memory.tags?.includes(tag))
        .filter((memory) => memory.content.toLowerCase().includes(query.toLowerCase()))
        .slice(0, Math.min(Math.max(limit, 1), 500)),
    ),
    updateMemory: method(
      'updateMemory',
      { id: z.string(), content: z.string().optional(), tags },
      ({ id, content, tags }) =>
        backend.atomically(() => {
          const old = stored.get(id)
          if (!old) return false
          const memory = withTags(
            { ...old, content: content ?? old.content, ...touch(old) },
            tags ?? old.tags,
          )
          // It moves to the end, since times can't order the updates of one millisecond. The first
          // write is there to fail, on a storage that is full, while the old text is still kept.
          stored.put(id, memory)
          stored.delete(id)
          stored.put(id, memory)
          return true
        }),
    ),
    deleteMemory: method('deleteMemory', { id: z.string() }, ({ id }) => stored.delete(id)),
  }
}
