import { expectEvent } from '../bus/check-event'
import { ensure } from '../errors'
import type { HostStorage } from '../storage/host-storage'
import { memoryStorage } from '../storage/memory'
import type { OpenBotEvent } from '../types/events'
import {
  type AgentDefinition,
  checkHostOptions,
  checkPublishOptions,
  type HostOptions,
  type PublishOptions,
} from './options'
import { pluginFinder, type ReadyPlugin } from './plugins'
import { createReport } from './report'
import { createRun, type Run } from './run'
import { watchVariables } from './variables'

/** Running agents. */
export interface OpenBotHost {
  /**
   * Gives an event to an agent, and gives the run's events, from `agent:run:start` to
   * `agent:run:end`. The run goes on only as you read them, and leaving the loop aborts it.
   */
  publish(event: OpenBotEvent, options: PublishOptions): AsyncGenerator<OpenBotEvent, void>
  /** The same that plugins get. */
  storage: HostStorage
  /** Aborts the runs that are under way, and refuses new ones. */
  close(): Promise<void>
}

/**
 * Runs OpenBot plugins, with no OpenBot. It rejects if a plugin's config is bad.
 *
 * @example
 * const host = await createHost({ agents: [{ id: 'bot', plugins: [{ plugin }] }] })
 * for await (const event of host.publish(message, { channelId, threadId })) console.log(event)
 */
export async function createHost(options: HostOptions): Promise<OpenBotHost> {
  checkHostOptions(options)
  const { agents, logger, publicBaseUrl } = options
  const { maxDepth = 500, maxEvents = 100_000, timeoutMs = 300_000 } = options
  const variables = watchVariables(options.storage ?? memoryStorage(), options.env ?? process.env)
  const { storage } = variables
  const findPlugins = pluginFinder(options)
  const declared = new Map<string, ReadyPlugin[]>()
  const runs = new Set<Run>()
  let closing: Promise<void> | undefined

  try {
    // First, since a plugin's module may read the environment as it loads.
    await variables.sync()
    for (const { id, plugins } of agents) declared.set(id, await findPlugins(id, plugins))
    for (const agent of agents) await store(storage, agent, declared.get(agent.id) ?? [])
  } catch (error) {
    variables.close()
    throw error
  }

  /** A plugin may have kept a password from another agent's run, so those count too. */
  function redactorFor(plugins: readonly ReadyPlugin[]): Promise<(text: string) => string> {
    const all = [...declared.values(), plugins].flat()
    return variables.redactor(all.flatMap(({ passwords }) => passwords))
  }

  async function prepare(trigger: OpenBotEvent, where: PublishOptions): Promise<Run> {
    ensure(!closing, 'CLOSED', 'The host is closed')
    expectEvent(trigger, 'publish takes')
    checkPublishOptions(where)
    const {
      channelId,
      threadId,
      agentId = (agents.length === 1 && agents[0]?.id) || 'system',
    } = where
    const agent = await storage.getAgentDetails({ agentId })
    const plugins = declared.get(agentId) ?? (await findPlugins(agentId, agent.pluginRefs))
    const isServed = declared.has(agentId) || agentId !== 'system' || plugins.length
    ensure(
      isServed,
      'AGENT_NOT_FOUND',
      `publish needs an agentId: ${[...declared.keys()].join(', ')}`,
    )
    for (const { passwords } of plugins) passwords.forEach(variables.remember)
    await variables.sync()
    ensure(!closing, 'CLOSED', 'The host is closed')
    const place = { agent, plugins, channelId, threadId }
    const run = createRun({
      trigger,
      ...place,
      storage,
      publicBaseUrl,
      maxDepth,
      maxEvents,
      timeoutMs,
      report: createReport(logger, () => redactorFor(plugins)),
    })
    runs.add(run)
    return run
  }

  return {
    storage,
    async *publish(event, where) {
      const run = await prepare(event, where)
      const { signal } = where
      // A failure to store the end reaches the reader, who waits for the same promise.
      const abort = (): void => void run.abort(signal?.reason).catch(() => {})
      signal?.addEventListener('abort', abort)
      if (signal?.aborted) abort()
      try {
        yield* run.events
      } finally {
        signal?.removeEventListener('abort', abort)
        runs.delete(run)
      }
    },
    close() {
      closing ??= Promise.allSettled([...runs].map((run) => run.abort())).then(variables.close)
      return closing
    },
  }
}

/** Makes the agent known to the storage. What its definition leaves out stays as it was stored. */
async function store(
  storage: HostStorage,
  { id: agentId, name, description, image, instructions }: AgentDefinition,
  plugins: readonly ReadyPlugin[],
): Promise<void> {
  const given = {
    agentId,
    name,
    description,
    image,
    instructions,
    plugins: plugins.map(({ ref }) => ref),
  }
  await storage
    .createAgent({ ...given, name: name ?? agentId, instructions: instructions ?? '' })
    .catch((error) =>
      error?.code === 'ALREADY_EXISTS' ? storage.updateAgent(given) : Promise.reject(error),
    )
}
