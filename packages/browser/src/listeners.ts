/** Removes a listener. */
export type Unsubscribe = () => void

/** A listener of any topic. */
export type Listener = (...values: never[]) => unknown

/** Listeners by topic. */
export interface Listeners<Topic> {
  add(topic: Topic, listener: Listener): Unsubscribe
  has(topic: Topic): boolean
  /** Calls the topic's listeners. One that throws is logged, and the others still run. */
  call(topic: Topic, ...values: unknown[]): void
  clear(): void
}

/** Makes an empty set of listeners. */
export function createListeners<Topic>(): Listeners<Topic> {
  const entries = new Set<[Topic, Listener]>()
  return {
    add(...entry) {
      entries.add(entry)
      return () => entries.delete(entry)
    },
    has: (topic) => [...entries].some((entry) => entry[0] === topic),
    call(topic, ...values) {
      // A copy, so that a listener which adds a listener cannot loop.
      for (const entry of [...entries]) {
        try {
          if (entry[0] === topic && entries.has(entry)) entry[1](...(values as never[]))
        } catch (error) {
          console.error(error)
        }
      }
    },
    clear: () => entries.clear(),
  }
}
