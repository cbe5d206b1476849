import { CommandError, misuse, reasonOf } from '../errors'
import { toAddress } from './address'
import { isRefusal } from './bulk'
import type { InboxView, Source } from './types'
import { within } from './within'

/** The flags that name an inbox on a server, beside `--url`. */
export interface ServerOptions {
  name?: string
  schema?: string
  prefix?: string
}

/** Opens an inbox on Postgres or Redis. It loads the code for that engine alone. */
export async function openServer(url: string, options: ServerOptions): Promise<Source> {
  const address = toAddress(url)
  const { name, schema, prefix } = options
  if (!name) throw misuse("--url needs --name, which is the name of the inbox's queue")
  const isRedis = address.engine === 'Redis'
  if ((isRedis ? schema : prefix) !== undefined) {
    throw misuse('--schema is for Postgres, and --prefix is for Redis')
  }
  const source = isRedis
    ? await (await import('./redis')).openRedis(address, name, prefix)
    : await (await import('./postgres')).openPostgres(address, name, schema)
  return { ...source, inbox: naming(address.label, source.inbox) }
}

/** Makes each failure name the server. The inbox bounds its own calls, so only `close` needs a limit. */
function naming(label: string, inbox: InboxView): InboxView {
  function fail(error: unknown): never {
    throw isRefusal(error) ? error : new CommandError(1, `${label} failed: ${reasonOf(error)}`)
  }
  return {
    list: (query) => inbox.list(query).catch(fail),
    get: (id) => inbox.get(id).catch(fail),
    counts: () => inbox.counts().catch(fail),
    replay: (id) => inbox.replay(id).catch(fail),
    discard: (id) => inbox.discard(id).catch(fail),
    close: () => within(2, inbox.close()),
  }
}
