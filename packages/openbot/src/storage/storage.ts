import * as z from 'zod'
import { agents } from './agents'
import { type Backend, method, shelf } from './backend'
import { conversations } from './conversations'
import { files } from './files'
import type { HostStorage } from './host-storage'
import { memories } from './memories'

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
