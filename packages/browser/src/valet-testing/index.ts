import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { mintToken } from './auth'
import type { StoredConvo } from './convos'
import { addConvo, type State, serve } from './routes'
import type { Stream } from './stream'
import type { Route, ValetServer, ValetServerOptions } from './types'

export type { Fault, Route, ValetServer, ValetServerOptions } from './types'

const ROUTES: readonly Route[] = ['session', 'list', 'history', 'events', 'send', 'upload']

/**
 * Starts a stand-in for Valet on loopback, for tests. It needs Node.
 *
 * @example
 * const server = await startValetServer({ reply: (text) => `You said ${text}` })
 * const { url: baseUrl, agentId } = server
 * const valet = new ValetClient({ baseUrl, agentId, fetchJwt: () => server.mintToken('user-1') })
 */
export async function startValetServer(options: ValetServerOptions = {}): Promise<ValetServer> {
  const { secret = randomUUID(), companyApiKey = 'test-company', agentId = 'test-agent' } = options
  if (!secret) throw new TypeError('secret must not be empty')
  const issuer = { secret, companyApiKey, agentId }
  const state: State = { issuer, options, convos: new Map(), faults: [], requests: [] }

  const server = createServer((request, response) => serve(state, request, response))
  await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening')

  const convo = (id: string): StoredConvo => {
    const found = state.convos.get(id)
    if (!found) throw new TypeError(`No convo has the id ${id}. Make one with createConvo`)
    return found
  }
  const streams = (): Stream[] => [...state.convos.values()].flatMap((each) => [...each.streams])
  const eachStream = (action: (stream: Stream) => void): void => streams().forEach(action)

  return {
    ...issuer,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: state.requests,
    mintToken: (sourceKey, claims) => mintToken(issuer, sourceKey, claims),
    createConvo: (sourceKey) => addConvo(state, sourceKey),
    addMessage: (convoId, content, from = 'ai_agent') => convo(convoId).add(content, from),
    messages: (convoId) => [...convo(convoId).messages],
    emit: (convoId, event) => convo(convoId).emit(event),
    streamCount: (convoId) => (convoId ? convo(convoId).streams.size : streams().length),
    closeStreams: (reason) => eachStream((stream) => stream.close(reason)),
    dropStreams: () => eachStream((stream) => stream.drop()),
    stallStreams: () => eachStream((stream) => stream.stall()),
    failNext(route, fault) {
      if (!ROUTES.includes(route))
        throw new TypeError(`failNext takes one of: ${ROUTES.join(', ')}`)
      state.faults.push({ ...fault, route, times: fault.times ?? 1 })
    },
    close() {
      eachStream((stream) => stream.drop())
      const closed = new Promise<void>((resolve) => server.close(() => resolve()))
      server.closeAllConnections()
      return closed
    },
  }
}
