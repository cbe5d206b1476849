import * as z from 'zod'
import type { OpenBotEvent } from '../types/events'
import type { ChannelDetails, Storage } from '../types/storage'
import { agents } from './agents'
import { type Backend, method, shelf } from './backend'
import { conversations } from './conversations'
import { files } from './files'
import { memories } from './memories'

/** What plugins use, and what a host needs beside it. */
export interface HostStorage extends Storage {
  /** Adds an event to a thread, which it creates if need be, or to the channel's own log. */
  storeEvent(args: {
    channelId: string
    threadId?: string | undefined
    event: OpenBotEvent
  }): Promise<void>
  /** With `withThreads: false`, its time does not grow with the number of threads. */
  getChannelDetails(args: { channelId: string; withThreads?: boolean }): Promise<ChannelDetails>
}

// Each must be able to go into the environment.
const variable = {
  key: z.string().regex(/^[^=\0\s]+$/, 'must be a name with no space or ='),
  value: z.string().regex(/^[^\0]*$/, 'must not have a NUL'),
  secret: z.boolean().default(false),
}

/** Gives every method, with the same rules on any backend. */
export function storageOn(backend: Backend): HostStorage {
  const variables = shelf<{ key: string; value: string; secret: boolean }>(backend, 'variables')
  const places = conversations(backend)
  return {
    ...places,
    ...agents(backend),
    ...memories(backend),
    ...files(
      async (channelId) => (await places.getChannelDetails({ channelId, withThreads: false })).cwd,
    ),
    getVariables: async () =>
      Object.fromEntries(variables.list().map(({ key, ...rest }) => [key, rest])),
    createVariable: method('createVariable', variable, (args) => variables.put(args.key, args)),
    deleteVariable: method(
      'deleteVariable',
      { key: z.string() },
      ({ key }) => void variables.delete(key),
    ),
  }
}
