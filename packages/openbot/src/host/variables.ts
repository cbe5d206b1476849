import type { HostStorage } from '../storage/host-storage'
import { layerOn } from './environment'

/** A host's view of the variables. */
export interface Variables {
  /** The storage for plugins, whose changes to variables reach the environment. */
  storage: HostStorage
  /** Copies the stored variables to the environment, and notes the secret ones. */
  sync(): Promise<void>
  /** Notes a secret that is no variable. */
  addSecret(value: string): void
  /** Gives the function that takes every known secret out of a text. */
  redactor(): Promise<(text: string) => string>
  /** Puts the environment back as it was. */
  close(): void
}

/** Former values count too, since a plugin may still hold one. */
const MAX_SECRETS = 10_000

/** A secret as it is, and as it looks inside JSON or a URL. */
const formsOf = (secret: string): string[] => [
  secret,
  secret.trim(),
  JSON.stringify(secret).slice(1, -1),
  `${new URLSearchParams({ '': secret })}`.slice(1),
  // Through bytes, since a lone surrogate can't be encoded.
  encodeURIComponent(Buffer.from(secret).toString()),
]

/** Watches a storage's variables. */
export function watchVariables(
  own: HostStorage,
  env: Record<string, string | undefined>,
): Variables {
  const secrets = new Set<string>()
  const layer = layerOn(env)
  let isClosed = false

  function addSecret(value: string): void {
    secrets.delete(value)
    secrets.add(value)
    if (secrets.size > MAX_SECRETS) secrets.delete(secrets.values().next().value as string)
  }

  async function sync(): Promise<void> {
    const values = new Map<string, string>()
    for (const [key, variable] of Object.entries(await own.getVariables())) {
      const { value, secret } =
        typeof variable === 'string' ? { value: variable, secret: false } : variable
      if (secret) addSecret(value)
      values.set(key, value)
    }
    if (!isClosed) layer.apply(values)
  }

  const changes: Partial<HostStorage> = {
    async createVariable(args) {
      if (args?.secret && typeof args.value === 'string') addSecret(args.value)
      await own.createVariable(args).then(sync)
    },
    deleteVariable: (args) => own.deleteVariable(args).then(sync),
  }

  return {
    storage: { ...methodsOf(own), ...changes },
    sync,
    addSecret,
    async redactor() {
      // A failure is often the storage's own, and the secrets from the run's start are known.
      await sync().catch(() => {})
      // The longest first, so that no secret leaves the rest of a longer one behind.
      const forms = [...secrets]
        .flatMap(formsOf)
        .filter(Boolean)
        .sort((a, b) => b.length - a.length)
      const escaped = forms.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
      return (text) =>
        forms.length ? text.replace(new RegExp(escaped.join('|'), 'g'), '[secret]') : text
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
      const value = Object(storage)[name]
      if (typeof value === 'function' && name !== 'constructor') methods[name] = value.bind(storage)
    }
  }
  return methods as never
}
