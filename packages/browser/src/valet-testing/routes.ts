import type { IncomingMessage, ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { authenticate, type Issuer } from './auth'
import { StoredConvo } from './convos'
import { openStream } from './stream'
import type { Fault, Route, ValetServerOptions } from './types'
import { type Answer, receiveFiles, receiveMessage } from './writes'

/** All that the stand-in remembers. */
export interface State {
  issuer: Issuer
  options: ValetServerOptions
  convos: Map<string, StoredConvo>
  faults: (Fault & { route: Route; times: number })[]
  requests: { route: Route; status: number }[]
}

const MAX_STREAMS_PER_USER = 2
const MAX_LOGGED_REQUESTS = 10_000

const ROUTES: [Route, RegExp][] = [
  ['session', /^POST \/api\/v2\/sessions$/],
  ['list', /^GET \/api\/v2\/agent_convos$/],
  ['history', /^GET \/api\/v2\/agent_convos\/([^/]+)$/],
  ['events', /^GET \/api\/v2\/agent_convos\/([^/]+)\/events$/],
  ['send', /^POST \/api\/v2\/agent_convos\/([^/]+)\/stream_message$/],
  ['upload', /^POST \/api\/v2\/agent_convos\/([^/]+)\/upload_file$/],
]

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'authorization, content-type',
  'access-control-expose-headers': 'retry-after',
}

/** Adds a convo for a user. */
export function addConvo({ convos, issuer }: State, user: string): string {
  const convo = new StoredConvo(user, issuer.agentId)
  convos.set(convo.id, convo)
  return convo.id
}

/** Answers one request. It never rejects. */
export async function serve(
  state: State,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  for (const [name, value] of Object.entries(CORS)) response.setHeader(name, value)
  if (request.method === 'OPTIONS') return void response.writeHead(204).end()
  const line = `${request.method} ${request.url}`
  const [route, pattern] = ROUTES.find(([, candidate]) => candidate.test(line)) ?? []
  if (!route) return write(response, [404, { error: 'No such route' }])

  const fault = takeFault(state, route)
  const delay = (): Promise<void> => sleep(fault?.delayMs, undefined, { ref: false })
  if (fault?.delayMs && route === 'events') await delay()
  let answer: Answer | undefined
  if (fault?.status === 429) answer = rateLimited(fault.retryAfterSeconds)
  else if (fault?.status) answer = [fault.status, { error: 'An injected fault' }]
  else if (!fault?.drop) {
    answer = await answerFor(state, route, pattern?.exec(line)?.[1], request, response).catch(
      (error: Error): Answer => [400, { error: error.message }],
    )
  }

  const status = fault?.drop ? 0 : (answer?.[0] ?? 200)
  if (state.requests.push({ route, status }) > MAX_LOGGED_REQUESTS) state.requests.shift()
  if (fault?.delayMs && route !== 'events') await delay()
  if (fault?.drop) response.destroy()
  else if (answer) write(response, answer)
}

/** Gives no answer if it has started a stream. */
async function answerFor(
  state: State,
  route: Route,
  convoId: string | undefined,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<Answer | undefined> {
  const auth = await authenticate(state.issuer, request.headers.authorization).catch(
    (error: Error) => error.message,
  )
  if (typeof auth === 'string') return [401, { error: auth }]
  if (route === 'session') {
    const { attachmentPolicy, lockout } = state.options
    const id = addConvo(state, auth.user)
    return [200, { convo_id: id, attachment_policy: attachmentPolicy, lockout }]
  }

  const own = [...state.convos.values()].filter(({ user }) => user === auth.user)
  if (route === 'list') return [200, { agent_convos: own.map((convo) => convo.summary()) }]

  const convo = own.find(({ id }) => id === convoId)
  if (!convo) return [404, { error: 'This user has no such convo' }]
  if (route === 'history') return [200, { messages: [...convo.messages] }]
  if (route === 'send') return receiveMessage(request, convo, state.options.reply)
  if (route === 'upload') return receiveFiles(request, convo)

  if (own.flatMap(({ streams }) => [...streams]).length >= MAX_STREAMS_PER_USER) {
    return rateLimited()
  }
  // A client that left while its token was checked would hold its place for ever.
  if (response.destroyed) return undefined
  const stream = openStream(response, auth.expiresAt, state.options, () =>
    convo.streams.delete(stream),
  )
  convo.streams.add(stream)
  return undefined
}

function takeFault({ faults }: State, route: Route): Fault | undefined {
  const fault = faults.find((candidate) => candidate.route === route)
  if (fault && --fault.times < 1) faults.splice(faults.indexOf(fault), 1)
  return fault
}

const rateLimited = (seconds = 30): Answer => [
  429,
  { status: 'rate_limited', retry_after_seconds: seconds },
]

function write(response: ServerResponse, [status, body]: Answer): void {
  if (status === 429) response.setHeader('retry-after', `${body.retry_after_seconds}`)
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
}
