import * as z from 'zod'
import { ensure, filled } from '../errors'
import type { Thread } from '../types/storage'
import {
  type Backend,
  datesOf,
  method,
  type Shelf,
  shelf,
  type Times,
  toJson,
  touch,
} from './backend'
import type { HostStorage } from './host-storage'

type State = Record<string, unknown>

/** A channel or a thread. */
interface Place extends Times {
  id: string
  spec: string
  state: State
  /** On a channel that is known from its contents alone, and so can still be created. */
  isImplied?: true | undefined
}

type Change = Partial<Pick<Place, 'spec' | 'state'>>
type Methods = Extract<keyof HostStorage, `${string}${'Channel' | 'Thread' | 'Event'}${string}`>

// Not z.record, which would drop a key named __proto__.
const state = z.custom<State>(
  (value) => Object.prototype.toString.call(value) === '[object Object]',
  'must be an object',
)
const inChannel = { channelId: filled }
const inThread = { ...inChannel, threadId: filled }
const inEither = { ...inChannel, threadId: filled.optional() }
const initial = { spec: z.string().optional(), initialState: state.optional() }

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value.trim() ? value : undefined
const nameOf = (id: string, place?: Place): string => textOf(place?.state.name) ?? id

function threadName(channelId: string, id: string, place?: Place): Omit<Thread, keyof Times> {
  const name = nameOf(id, place)
  return { id, channelId, name, title: name }
}

function change(places: Shelf<Place>, id: string, { spec, state }: Change): void {
  const old = places.get(id)
  places.put(id, {
    id,
    spec: spec ?? old?.spec ?? '',
    state: { ...old?.state, ...state },
    ...touch(old),
  })
}

/** The methods for channels, their threads and their events. */
export function conversations(backend: Backend): Pick<HostStorage, Methods> {
  const channels = shelf<Place>(backend, 'channels')
  const threads = (channelId: string): Shelf<Place> => shelf(backend, 'threads', channelId)
  /** When each log last grew, apart from the states, so that an event's cost is free of their size. */
  const activity = shelf<string>(backend, 'activity')
  const logOf = (channelId: string, threadId?: string): string => toJson([channelId, threadId])

  const listThreads = (channelId: string): Thread[] =>
    threads(channelId)
      .list()
      .map((place) => {
        const active = activity.get(logOf(channelId, place.id)) ?? ''
        const updatedAt = [active, place.updatedAt].sort()[1] as string
        return { ...threadName(channelId, place.id, place), ...datesOf({ ...place, updatedAt }) }
      })

  function implyChannel(id: string): void {
    if (!channels.get(id))
      channels.put(id, { id, spec: '', state: {}, isImplied: true, ...touch() })
  }

  function changeThread(channelId: string, threadId: string, fields: Change): void {
    implyChannel(channelId)
    change(threads(channelId), threadId, fields)
  }

  const patchChannel = ({ channelId, ...fields }: { channelId: string } & Change): void =>
    backend.atomically(() => change(channels, channelId, fields))
  const patchThread = (args: { channelId: string; threadId: string } & Change): void =>
    backend.atomically(() => changeThread(args.channelId, args.threadId, args))

  return {
    getChannels: async () =>
      channels.list().map((place) => ({
        id: place.id,
        name: nameOf(place.id, place),
        description: textOf(place.state.description) ?? '',
        cwd: textOf(place.state.cwd),
        ...datesOf(place),
      })),
    createChannel: method(
      'createChannel',
      { ...inChannel, ...initial, cwd: filled.optional() },
      ({ channelId, spec = `# ${channelId}\n`, initialState, cwd }) =>
        backend.atomically(() => {
          const old = channels.get(channelId)
          ensure(
            !old || old.isImplied,
            'ALREADY_EXISTS',
            `The channel ${toJson(channelId)} already exists`,
          )
          change(channels, channelId, { spec, state: { ...initialState, ...(cwd && { cwd }) } })
        }),
    ),
    getChannelDetails: method(
      'getChannelDetails',
      { ...inChannel, withThreads: z.boolean().default(true) },
      ({ channelId: id, withThreads }) => {
        const place = channels.get(id)
        const { spec = '', state = {} } = place ?? {}
        const details = { id, name: nameOf(id, place), spec, state, cwd: textOf(state.cwd) }
        return withThreads ? { ...details, threads: listThreads(id) } : details
      },
    ),
    patchChannelState: method('patchChannelState', { ...inChannel, state }, patchChannel),
    patchChannelSpec: method('patchChannelSpec', { ...inChannel, spec: z.string() }, patchChannel),

    getThreads: method('getThreads', inChannel, ({ channelId }) => listThreads(channelId)),
    createThread: method(
      'createThread',
      { ...inThread, ...initial, threadTitle: z.string().optional() },
      ({ channelId, threadId, spec, initialState, threadTitle: name }) =>
        backend.atomically(() => {
          const isFree = !threads(channelId).get(threadId)
          ensure(isFree, 'ALREADY_EXISTS', `The thread ${toJson(threadId)} already exists`)
          changeThread(channelId, threadId, {
            spec,
            state: { ...initialState, ...(name && { name }) },
          })
        }),
    ),
    getThreadDetails: method('getThreadDetails', inThread, ({ channelId, threadId }) => {
      const place = threads(channelId).get(threadId)
      const { spec = '', state = {} } = place ?? {}
      return { ...threadName(channelId, threadId, place), spec, state }
    }),
    patchThreadState: method('patchThreadState', { ...inThread, state }, patchThread),
    patchThreadSpec: method('patchThreadSpec', { ...inThread, spec: z.string() }, patchThread),

    getEvents: method('getEvents', inEither, ({ channelId, threadId }) =>
      backend.read(logOf(channelId, threadId)).map((json) => JSON.parse(json)),
    ),
    storeEvent: method(
      'storeEvent',
      {
        ...inEither,
        event: z.custom<object>((event) => Object(event) === event, 'must be an object'),
      },
      ({ channelId, threadId, event }) => {
        const [log, json] = [logOf(channelId, threadId), toJson(event)]
        backend.atomically(() => {
          if (!activity.get(log)) {
            if (threadId) changeThread(channelId, threadId, {})
            else implyChannel(channelId)
          }
          activity.put(log, touch().updatedAt)
          backend.append(log, json)
        })
      },
    ),
  }
}
