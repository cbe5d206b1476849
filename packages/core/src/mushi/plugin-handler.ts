import { expectArgument, explained } from '../errors'
import type { Logger } from '../logger'
import { receiverOn } from '../receiver/create-receiver'
import type { NoSchemas, ReceiverOptions, Schemas } from '../receiver/options'
import { type PlainOptions, resolveSettings } from '../receiver/settings'
import { mushi } from '../senders/mushi'
import type { MushiEnvelope, MushiEvents } from '../senders/mushi-events'
import { isText } from '../values'
import { type DedupStore, fromDedupStore } from './dedup-store'
import { withEnvelope } from './envelope-event'
import type { ReceiverFor } from './handler-types'
import { type AnyOrderLogger, chooseLogger, type PluginLogger } from './plugin-logger'

/** The options of {@link createPluginHandler}: a receiver's, and three more. */
export interface PluginHandlerOptions<
  Names extends string = string,
  S extends Schemas = NoSchemas,
  Context = unknown,
  Extras = unknown,
  Env = unknown,
  Strict extends boolean = false,
> extends Omit<
    ReceiverOptions<MushiEvents, MushiEnvelope, Names, S, Context, Extras, Env, Strict>,
    'sender'
  > {
  /** A store written for Mushi's own SDK. `store` also keeps replicas from overlapping. */
  dedupStore?: DedupStore | undefined
  /** Answers 401 to a delivery whose signed body names another project. */
  projectId?: string | undefined
  /** In place of `logger`, one that is called as `(message, fields)`. */
  pluginLogger?: PluginLogger | undefined
}

/**
 * Makes a receiver whose sender is Mushi. A handler's event is the envelope: `body` can be read, but
 * is left out of JSON and of a spread.
 */
export function createPluginHandler<
  Names extends string = never,
  S extends Schemas = NoSchemas,
  Context = unknown,
  Extras = unknown,
  Env = unknown,
  Strict extends boolean = false,
  On = unknown,
>(
  options: Omit<PluginHandlerOptions<Names, S, Context, Extras, Env, Strict>, 'logger'> & {
    on: On
    /** Called pino-style, as `(fields, message)`. Default: the console. */
    logger?: Logger | AnyOrderLogger | undefined
  },
): ReceiverFor<On, Context> {
  const { dedupStore, projectId, logger, pluginLogger, ...shared } = { ...options }
  expectArgument(!(dedupStore && shared.store), 'Pass dedupStore or store, not both')
  expectArgument(projectId === undefined || isText(projectId), 'projectId must not be empty')

  const all = {
    ...shared,
    logger: chooseLogger(logger, pluginLogger),
    sender: projectId ? onlyProject(projectId) : mushi,
    ...(dedupStore && { name: shared.name ?? mushi.name, store: fromDedupStore(dedupStore) }),
  }
  const ownOptions = ['dedupStore', 'projectId', 'pluginLogger']
  const settings = resolveSettings(all as unknown as PlainOptions, ownOptions)
  const { handlers } = settings.routes
  for (const [name, handler] of handlers) handlers.set(name, withEnvelope(handler))
  return receiverOn(settings) as ReceiverFor<On, Context>
}

function onlyProject(projectId: string): typeof mushi {
  // It is a UUID, usually pasted into an environment variable.
  const expected = projectId.trim().toLowerCase()
  return {
    ...mushi,
    readEvent(body, header) {
      if (isText(body.projectId) && body.projectId.toLowerCase() === expected) {
        return mushi.readEvent(body, header)
      }
      const explanation =
        'wrong_project. The delivery is for another Mushi project. Check projectId'
      throw explained('BAD_SIGNATURE', 'wrong_project', explanation)
    },
  }
}
