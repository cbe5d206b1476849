import { setImmediate as nextTurn } from 'node:timers/promises'
import { ensure } from '../errors'
import type { OpenBotEvent } from '../types/events'
import type { OpenBotState, PluginHandlerContext } from '../types/runtime'
import { fieldOf } from '../values'
import { isStrayPromise, type Listeners } from './builder'
import { checkWidget, expectEvent, isEvent } from './check-event'
import { floodError, loopError } from './loop-error'
import type { Waiter } from './waiter'

/** How many more events a run may have. Its nested runs draw on the same. */
export interface Budget {
  maxEvents: number
  left: number
}

/** What a bus runs on. */
export interface BusOptions {
  listeners: Listeners
  state: OpenBotState
  waiter: Waiter
  maxDepth: number
  budget: Budget
  /** Hears of what a handler throws while it is being closed. */
  onStrayError(error: unknown): Promise<void>
}

/** Passes events through one run's listeners. */
export interface Bus {
  /** Gives the event and all that it causes, each as `emit` gave it back. It throws what they throw. */
  dispatch(event: OpenBotEvent, emit: Emit): AsyncGenerator<OpenBotEvent, void>
  /** Closes every handler that is under way, innermost first, so that its `finally` runs. */
  unwind(): Promise<void>
}

type Emit = (event: OpenBotEvent) => OpenBotEvent | Promise<OpenBotEvent>

/** An event whose handlers are under way. */
interface Frame {
  type: string
  /** Of the handler that is running. */
  label: string
  yields: AsyncGenerator<OpenBotEvent, void>
}

/** A run that never waits would keep timers, and so an abort, from ever firing. */
const EVENTS_PER_TURN = 100

/** It keeps its own stack and does not recurse, so an event costs the same at any depth. */
export function createBus(options: BusOptions, outer: () => string[] = () => []): Bus {
  const { listeners, state, waiter, maxDepth, budget, onStrayError } = options
  const { signal, wait, linger } = waiter
  const stack: Frame[] = []
  const path = (): string[] => [...outer(), ...stack.map(({ type }) => type)]
  let unwinding = Promise.resolve()

  const context: PluginHandlerContext = {
    state,
    runId: state.runId,
    runtime: { run: (event) => createBus(options, path).dispatch(event, (same) => same) },
    suspend(event = { type: 'run-suspended', data: {} }) {
      throw event
    },
  }

  async function intercept(given: OpenBotEvent): Promise<OpenBotEvent> {
    let event = given
    for (const isGlobal of [true, false]) {
      if (!isGlobal && event.type === '*') break
      for (const { call, label } of listeners.interceptors.get(isGlobal ? '*' : event.type) ?? []) {
        const replacement = await wait(call(event, context), () => label)
        if (isEvent(replacement)) event = replacement
      }
    }
    return event
  }

  async function* handle(event: OpenBotEvent, frame: Pick<Frame, 'label'>): Frame['yields'] {
    const types = new Set(['*', event.type])
    for (const { call, label } of [...types].flatMap(
      (type) => listeners.handlers.get(type) ?? [],
    )) {
      if (signal.aborted) return
      frame.label = label
      for await (const next of yieldsOf(call(event, context), label)) {
        expectEvent(next, `${label} must yield`)
        yield next
      }
    }
  }

  function unwind(): Promise<void> {
    const frames = stack.splice(0).reverse()
    unwinding = unwinding.then(async () => {
      for (const { yields } of frames) await linger(yields.return().catch(onStrayError))
    })
    return unwinding
  }

  async function* dispatch(trigger: OpenBotEvent, emit: Emit): AsyncGenerator<OpenBotEvent, void> {
    expectEvent(trigger, 'runtime.run takes')
    const room = maxDepth - outer().length
    let next: OpenBotEvent | undefined = trigger
    try {
      for (let count = 1; next; count++) {
        if (count % EVENTS_PER_TURN === 0) await nextTurn()
        signal.throwIfAborted()
        if (stack.length >= room) throw loopError([...path(), next.type], maxDepth)
        if (budget.left === 0) throw floodError([...path(), next.type], budget.maxEvents)
        budget.left--
        const final = await intercept(next)
        checkWidget(final)
        const event = await emit(final)
        yield event

        const frame = { type: event.type, label: '' }
        stack.push(Object.assign(frame, { yields: handle(event, frame) }))
        next = await pull()
      }
      signal.throwIfAborted()
    } finally {
      await unwind()
    }
  }

  /** Gives what the innermost handler yields next, going outwards as each event's handlers end. */
  async function pull(): Promise<OpenBotEvent | undefined> {
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      signal.throwIfAborted()
      const frame = top
      const { done, value } = await wait(frame.yields.next(), () => frame.label)
      if (!done) return value
      stack.pop()
    }
    return undefined
  }

  return { dispatch, unwind }
}

function yieldsOf(given: unknown, label: string): AsyncIterable<unknown> | Iterable<unknown> {
  if (!given) return []
  const isIterable = [Symbol.asyncIterator, Symbol.iterator].some((key) => fieldOf(given, key))
  const mistake = isStrayPromise(given) ? 'is a plain async function' : 'returned a value'
  const message = `${label} ${mistake}. Make it a generator, async function* (event) { … }, and yield its events`
  ensure(isIterable && typeof given === 'object', 'INVALID_HANDLER', message)
  return given as AsyncIterable<unknown>
}
