import * as z from 'zod'
import { ensure, filled } from '../errors'
import type { Agent, PluginRef, Storage } from '../types/storage'
import { type Backend, datesOf, method, shelf, type Times, toJson, touch } from './backend'

interface Stored extends Times {
  id: string
  name: string
  description: string
  image?: string | undefined
  instructions: string
  plugins: PluginRef[]
}

/** An agent's id. */
export const agentId = z.string().regex(/^[\w-]+$/, 'must have letters, digits, _ and - alone')

/** A plugin's id and its config. */
export const pluginRef = z.object({
  id: filled,
  config: z.record(z.string(), z.unknown()).optional(),
})

const fields = z.object({
  name: filled,
  description: z.string().optional(),
  image: z.string().optional(),
  instructions: z.string(),
  plugins: z.array(pluginRef),
})

const NEVER = new Date(0).toISOString()

/** The agent that every storage has, until it is changed. */
const system = (): Stored => ({
  id: 'system',
  name: 'System',
  description: '',
  instructions: '',
  plugins: [],
  createdAt: NEVER,
  updatedAt: NEVER,
})

function summaryOf(stored: Stored): Agent {
  const { id, name, description, image, plugins } = stored
  return { id, name, description, image, plugins: plugins.map(({ id }) => id), ...datesOf(stored) }
}

/** The methods for agents. */
export function agents(
  backend: Backend,
): Pick<Storage, Extract<keyof Storage, `${string}Agent${string}`>> {
  const stored = shelf<Stored>(backend, 'agents')
  const lookUp = (id: string): Stored | undefined =>
    stored.get(id) ?? (id === 'system' ? system() : undefined)

  function find(id: string): Stored {
    const agent = lookUp(id)
    ensure(agent, 'AGENT_NOT_FOUND', `There is no agent ${toJson(id)}`)
    return agent
  }

  return {
    getAgents: async () =>
      [find('system'), ...stored.list().filter(({ id }) => id !== 'system')].map(summaryOf),
    getAgentDetails: method('getAgentDetails', { agentId: z.string() }, (args) => {
      const agent = find(args.agentId)
      return { ...summaryOf(agent), instructions: agent.instructions, pluginRefs: agent.plugins }
    }),
    createAgent: method(
      'createAgent',
      { agentId, ...fields.shape },
      ({ agentId: id, description = '', ...rest }) =>
        backend.atomically(() => {
          ensure(!lookUp(id), 'ALREADY_EXISTS', `The agent ${toJson(id)} already exists`)
          stored.put(id, { id, description, ...rest, ...touch() })
        }),
    ),
    updateAgent: method(
      'updateAgent',
      { agentId: z.string(), ...fields.partial().shape },
      ({ agentId: id, ...changes }) =>
        backend.atomically(() => {
          const old = find(id)
          const given = Object.entries(changes).filter(([, value]) => value !== undefined)
          stored.put(id, { ...old, ...Object.fromEntries(given), ...touch(old) })
        }),
    ),
    deleteAgent: method('deleteAgent', { agentId: z.string() }, ({ agentId: id }) => {
      ensure(id !== 'system', 'INVALID_ARGUMENT', "The system agent can't be deleted")
      stored.delete(find(id).id)
    }),
  }
}
