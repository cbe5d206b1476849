import type { HostStorage } from '../storage/host-storage'
import { fieldOf } from '../values'
import { layerOn } from './environment'
import { redactorOf } from './redact'

/** A host's view of the variables. */
export interface Variables {
  /** The storage for plugins, whose changes to variables reach the environment. */
  storage: HostStorage
  /** Copies the stored variables to the environment, and notes the secret ones. */
  sync(): Promise<void>
  /** Notes a secret that is no variable, among the former values. */
  remember(value: string): void
  /** Gives the function that takes the secret variables and these passwords out of a text. */
  redactor(passwords: readonly string[]): Promise<(text: string) => string>
  /** Puts the environment back as it was. */
  close(): void
}

/** Former values count too, since a plugin may still hold one. Stored values have no limit. */
const MAX_FORMER_SECRETS = 10_000

/** Watches a storage's variables. */
export function watchVariables(
  own: HostStorage,
  env: Record<string, string | undefined>,
): Variables {
  let secrets = new Set<string>()
  const former = new Set<string>()
  const layer = layerOn(env)
  let isClosed = false

  function remember(value: string): void {
    former.delete(value)
    former.add(value)
    for (const oldest of former) {
      if (former.size <= MAX_FORMER_SECRETS) break
      former.delete(oldest)
    }
  }

  async function sync(): Promise<void> {
    const values = new Map<string, string>()
    const stored = new Set<string>()
    for (const [key, variable] of Object.entries(await own.getVariables())) {
      const { value, secret } =
        typeof variable === 'string' ? { value: variable, secret: false } : variable
      if (secret) stored.add(value)
      values.set(key, value)
    }
    for (const value of stored) former.delete(value)
    for (const value of secrets) if (!stored.has(value)) remember(value)
    secrets = stored
    if (!isClosed) layer.apply(values)
  }

  const changes: Partial<HostStorage> = {
    async createVariable(args) {
      // First, since a storage that refuses the value may quote it.
      if (args?.secret && typeof args.value === 'string') remember(args.value)
      await own.createVariable(args).then(sync)
    },
    deleteVariable: (args) => own.deleteVariable(args).then(sync),
  }

  return {
    storage: { ...methodsOf(own), ...changes },
    sync,
    remember,
    async redactor(passwords) {
      // A failure is often the storage's own, and the secrets from the run's start are known.
      await sync().catch(() => {})
      return redactorOf([...secrets, ...former, ...passwords])
    },
    close() {
      isClosed = true
      layer.apply(new Map())
    },
  }
}

/** Bound, and with the inherited ones, since a user's storage may be a class. */
function methodsOf(storage: HostStorage): HostStorage {
  const methods: Record<string, unknown> = {}
  for (let at = storage; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const name of Object.getOwnPropertyNames(at)) {
      const value = fieldOf(storage, name)
      if (typeof value === 'function' && name !== 'constructor') methods[name] = value.bind(storage)
    }
  }
  return methods as never
}
