import { ensure } from '../errors'
import type { HostStorage } from './host-storage'
import { storageOn } from './storage'

/** The options of {@link memoryStorage}. */
export interface MemoryStorageOptions {
  /** Of JSON, in all. Past it a write is refused, and nothing is dropped. Default 256 million. */
  maxCharacters?: number | undefined
}

/** Keeps everything in this process, until it ends. */
export function memoryStorage({ maxCharacters = 256e6 }: MemoryStorageOptions = {}): HostStorage {
  ensure(maxCharacters > 0, 'INVALID_ARGUMENT', 'maxCharacters must be a number above 0')
  const shelves = new Map<string, Map<string, string>>()
  const logs = new Map<string, string[]>()
  let used = 0

  function grow(characters: number): void {
    const message = `The storage in memory holds ${maxCharacters} characters. Use sqliteStorage`
    ensure(used + characters <= maxCharacters, 'STORAGE_FULL', message)
    used += characters
  }
  const get = (shelf: string, key: string): string | undefined => shelves.get(shelf)?.get(key)

  return storageOn({
    atomically: (work) => work(),
    get,
    put(shelf, key, json) {
      grow(json.length - (get(shelf, key)?.length ?? 0))
      shelves.set(shelf, (shelves.get(shelf) ?? new Map()).set(key, json))
    },
    delete(shelf, key) {
      used -= get(shelf, key)?.length ?? 0
      return shelves.get(shelf)?.delete(key) ?? false
    },
    list: (shelf) => [...(shelves.get(shelf)?.values() ?? [])],
    append(log, json) {
      grow(json.length)
      const events = logs.get(log) ?? []
      events.push(json)
      logs.set(log, events)
    },
    read: (log) => logs.get(log) ?? [],
  })
}
