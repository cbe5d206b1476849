type Env = Record<string, string | undefined>

/** One host's part of an environment. */
export interface Layer {
  /** Sets these variables, and takes back this layer's others. */
  apply(values: ReadonlyMap<string, string>): void
}

/** A variable's own value, then each layer's. The last is in force. */
type Stack = Map<Layer | undefined, string | undefined>

const stacksByEnv = new WeakMap<Env, Map<string, Stack>>()

/** Hosts may share an environment, and close in any order. */
export function layerOn(env: Env): Layer {
  const stacks = stacksByEnv.get(env) ?? new Map<string, Stack>()
  stacksByEnv.set(env, stacks)

  const layer: Layer = {
    apply(values) {
      for (const [key, stack] of stacks) {
        if (values.has(key) || !stack.delete(layer)) continue
        const former = [...stack.values()].at(-1)
        if (former === undefined) delete env[key]
        else env[key] = former
        if (stack.size === 1) stacks.delete(key)
      }
      for (const [key, value] of values) {
        const own = Object.hasOwn(env, key) ? env[key] : undefined
        const stack: Stack = stacks.get(key) ?? new Map([[undefined, own]])
        stack.delete(layer)
        stacks.set(key, stack.set(layer, value))
        if (own !== value) env[key] = value
      }
    },
  }
  return layer
}
