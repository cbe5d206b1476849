import type { TetherState } from './types'

/** A host's state, which can always be posted. */
export interface HostState {
  read(): TetherState
  /** Throws, and changes nothing, if a value can't be posted. */
  merge(changes: Partial<TetherState>): void
}

/**
 * Keeps a host's state. Each value is cloned when it is given, as `postMessage` would clone it, so
 * that a bad one fails in its caller and not in every later handshake.
 */
export function keepState(initial: TetherState): HostState {
  let state = { ...initial }
  let lastGood = structuredClone(state)

  // The caller still holds its lists and objects. What it changes in them is sent, if it can be.
  const read = (): TetherState => {
    try {
      lastGood = structuredClone(state)
    } catch {
      state = lastGood
    }
    return state
  }

  return {
    read,
    merge(changes) {
      // A spread would take a function for no change, and a string for its letters.
      if (typeof changes === 'function' || typeof changes === 'string') {
        throw new TypeError('setState takes an object with the keys to change')
      }
      const next = { ...read(), ...changes }
      lastGood = structuredClone(next)
      state = next
    },
  }
}
