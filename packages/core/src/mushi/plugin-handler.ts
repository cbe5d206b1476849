import { expectArgument, explained } from '../errors'
import { receiverOn } from '../receiver/create-receiver'
import type { NoSchemas, ReceiverOptions, Schemas } from '../receiver/options'
import { type PlainOptions, resolveSettings } from '../receiver/settings'
import type { ClosableReceiver } from '../receiver/types'
import { mushi } from '../senders/mushi'
import type { MushiEnvelope, MushiEvents } from '../senders/mushi-events'
import { isText } from '../values'
import { type DedupStore, fromDedupStore } from './dedup-store'

/** The options of {@link createPluginHandler}: a receiver's, and two more. */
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
}

/** Makes a receiver whose sender is Mushi. */
export function createPluginHandler<
  Names extends string = never,
  S extends Schemas = NoSchemas,
  Context = unknown,
  Extras = unknown,
  Env = unknown,
  Strict extends boolean = false,
>(
  options: PluginHandlerOptions<Names, S, Context, Extras, Env, Strict>,
): ClosableReceiver<Context> {
  const { dedupStore, projectId, ...shared } = { ...options }
  expectArgument(!(dedupStore && shared.store), 'Pass dedupStore or store, not both')
  expectArgument(projectId === undefined || isText(projectId), 'projectId must not be empty')

  const all = {
    ...shared,
    sender: projectId ? onlyProject(projectId) : mushi,
    ...(dedupStore && { name: shared.name ?? mushi.name, store: fromDedupStore(dedupStore) }),
  }
  return receiverOn(resolveSettings(all as unknown as PlainOptions, ['dedupStore', 'projectId']))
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
