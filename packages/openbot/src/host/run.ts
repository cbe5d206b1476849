import { randomUUID } from 'node:crypto'
import { type Listeners, subscribe } from '../bus/builder'
import { type Budget, type Bus, createBus } from '../bus/bus'
import { isEvent } from '../bus/check-event'
import { createWaiter } from '../bus/waiter'
import { OpenBotError } from '../errors'
import type { HostStorage } from '../storage/host-storage'
import type { OpenBotEvent, RunErrorEvent } from '../types/events'
import type { OpenBotState } from '../types/runtime'
import type { AgentDetails } from '../types/storage'
import { fieldOf, isError } from '../values'
import type { ReadyPlugin } from './plugins'
import type { Report } from './report'

/** What one run needs. */
export interface RunOptions {
  trigger: OpenBotEvent
  agent: AgentDetails
  plugins: readonly ReadyPlugin[]
  channelId: string
  threadId: string | undefined
  storage: HostStorage
  publicBaseUrl: string | undefined
  maxDepth: number
  maxEvents: number
  timeoutMs: number
  report: Report
}

/** One event's way through an agent. */
export interface Run {
  events: AsyncGenerator<OpenBotEvent, void>
  /** Stops it, closes its handlers and stores its end, whether or not anyone reads on. */
  abort(reason?: unknown): Promise<unknown>
}

/** Room past `maxEvents` for the event that ends a run, and for what its handlers yield. */
const SPARE_EVENTS = 100

/** An event of a class, such as an Error, stays itself. Any other is copied, and can be sent again. */
function withId(event: OpenBotEvent): OpenBotEvent {
  if (event.id) return event
  const isOwn = event instanceof Error && Object.isExtensible(event)
  return Object.assign(isOwn ? event : { ...event, type: event.type }, { id: randomUUID() })
}

/** Nothing happens until `events` is read. */
export function createRun(options: RunOptions): Run {
  const { agent, plugins, channelId, threadId, storage, maxDepth, maxEvents, timeoutMs } = options
  const ids = { runId: randomUUID(), agentId: agent.id, channelId, threadId }
  const report = (what: string, thrown: unknown): Promise<RunErrorEvent['data']> =>
    options.report(what, thrown, ids)
  const listeners: Listeners = { handlers: new Map(), interceptors: new Map() }
  const budget: Budget = { maxEvents, left: maxEvents }
  const onStrayError = async (error: unknown): Promise<void> =>
    void (await report('A handler failed while it was closed', error))

  // The plugins' signal. A time-out aborts it, and the `error` event then gets another.
  let controller = new AbortController()
  let bus: Bus | undefined
  let isAborted = false
  let hasLostEvent = false
  let starting: Promise<OpenBotEvent> | undefined
  let ending: Promise<OpenBotEvent> | undefined

  async function emit(given: OpenBotEvent): Promise<OpenBotEvent> {
    const event = withId(given)
    try {
      await storage.storeEvent({ channelId, threadId, event })
    } catch (error) {
      // An event that is not JSON is its plugin's fault, and gets an `error` event.
      hasLostEvent ||= fieldOf(error, 'code') !== 'INVALID_ARGUMENT'
      throw error
    }
    return event
  }

  function start(): Promise<OpenBotEvent> {
    starting ??= emit({ type: 'agent:run:start', data: { ...ids } })
    return starting
  }

  function end(): Promise<OpenBotEvent> {
    const data = isAborted ? { ...ids, aborted: true } : { ...ids }
    ending ??= Promise.all([start(), bus?.unwind()]).then(() =>
      emit({ type: 'agent:run:end', data }),
    )
    return ending
  }

  function abort(reason?: unknown): Promise<unknown> {
    if (ending) return ending
    isAborted = true
    controller.abort(reason)
    return end()
  }

  /** Calls every factory, and gives whether all worked. */
  async function callFactories(): Promise<boolean> {
    const tools = Object.assign({}, ...plugins.map(({ plugin }) => plugin.toolDefinitions))
    const { publicBaseUrl } = options
    const shared = { agentId: agent.id, agentDetails: agent, storage, tools, publicBaseUrl }
    for (const { id, plugin, config } of plugins) {
      try {
        const context = { ...shared, config: { ...config }, abortSignal: controller.signal }
        subscribe(listeners, id, plugin.factory(context))
      } catch (error) {
        await report(`The factory of ${JSON.stringify(id)} failed`, error)
        return false
      }
    }
    return true
  }

  function dispatch(event: OpenBotEvent, state: OpenBotState): AsyncGenerator<OpenBotEvent, void> {
    const waiter = createWaiter(controller, timeoutMs)
    bus = createBus({ listeners, state, waiter, maxDepth, budget, onStrayError })
    return bus.dispatch(event, emit)
  }

  /**
   * A thrown event is dispatched as it is, and anything else as an `error`. An Error is never taken
   * for an event: many SDKs give theirs a `type`, beside the request and its keys.
   */
  async function eventFor(thrown: unknown): Promise<OpenBotEvent> {
    if (!isError(thrown) && isEvent(thrown)) return thrown
    return { type: 'error', data: await report('A run failed', thrown) }
  }

  async function* dispatchAll(state: OpenBotState, trigger: OpenBotEvent): Run['events'] {
    try {
      yield* dispatch(trigger, state)
    } catch (thrown) {
      if (hasLostEvent) throw thrown
      const last = isAborted ? undefined : await eventFor(thrown)
      if (!last || isAborted) return
      if (controller.signal.reason instanceof OpenBotError) controller = new AbortController()
      budget.left += SPARE_EVENTS
      try {
        yield* dispatch(last, state)
      } catch (error) {
        if (hasLostEvent) throw error
        if (!isAborted) await report(`Handling ${JSON.stringify(last.type)} failed too`, error)
      }
    }
  }

  async function* events(): Run['events'] {
    try {
      const trigger = withId(options.trigger)
      const state: OpenBotState = {
        ...ids,
        agentDetails: agent,
        channelDetails: await storage.getChannelDetails({ channelId, withThreads: false }),
        threadDetails: threadId
          ? await storage.getThreadDetails({ channelId, threadId })
          : undefined,
        triggerEvent: trigger,
      }
      yield await start()
      if (!isAborted && (await callFactories())) yield* dispatchAll(state, trigger)
      yield await end()
    } finally {
      // This does something only if the reader has left before the end.
      await abort()
    }
  }

  return { events: events(), abort }
}
