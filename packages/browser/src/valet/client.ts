import { type Api, createApi } from './api'
import { createConvo } from './convo'
import { expectArgument } from './errors'
import { createTokens } from './tokens'
import type { Convo, Session, ValetOptions } from './types'
import type { AttachmentPolicy, ConvoSummary, Lockout } from './wire'

interface SessionBody {
  convo_id: string
  attachment_policy?: AttachmentPolicy
  lockout?: Lockout
}

/**
 * One user's chats with one Valet agent. Make a new client when the user changes.
 *
 * @example
 * const valet = new ValetClient({ agentId, fetchJwt })
 * const convo = await valet.openConvo(await valet.startSession())
 * convo.on('message', ({ message }) => show(message.content))
 */
export class ValetClient {
  readonly #api: Api
  readonly #open: (convoId: string) => Convo

  constructor(options: ValetOptions) {
    const {
      agentId,
      fetchJwt,
      baseUrl = 'https://api.valet.red',
      debug,
      fetchJwtTimeoutMs = 10_000,
      idleTimeoutMs = 90_000,
    } = { ...options }
    expectArgument(agentId, 'agentId is required')
    expectArgument(typeof fetchJwt === 'function', 'fetchJwt must be a function')
    expectArgument(
      fetchJwtTimeoutMs > 0 && idleTimeoutMs > 0,
      'fetchJwtTimeoutMs and idleTimeoutMs must be above 0',
    )
    const tokens = createTokens(fetchJwt, fetchJwtTimeoutMs)
    this.#api = createApi(baseUrl.replace(/\/+$/, ''), agentId, tokens, (...values) => {
      if (debug) console.debug('[valet]', ...values)
    })
    this.#open = (convoId) => createConvo(this.#api, agentId, convoId, idleTimeoutMs)
  }

  /** Starts a new convo for the token's user. */
  async startSession(): Promise<Session> {
    const body = await this.#api.json<SessionBody>({ path: 'sessions', method: 'POST' }, 'convo_id')
    const { convo_id: convoId, attachment_policy: attachmentPolicy, lockout } = body
    return { convoId, ...(attachmentPolicy && { attachmentPolicy }), ...(lockout && { lockout }) }
  }

  /** Lists the user's convos with this agent. */
  async listConvos(): Promise<ConvoSummary[]> {
    const key = 'agent_convos'
    return (await this.#api.json<{ [key]: ConvoSummary[] }>({ path: key }, key))[key]
  }

  /** Opens a convo. It resolves before it connects; failures arrive as `error` events. */
  async openConvo(options: { convoId: string }): Promise<Convo> {
    const convoId = options?.convoId
    // An id of dots alone would change the route, however it is escaped.
    expectArgument(/[^.]/.test(convoId ?? ''), 'openConvo takes { convoId }')
    return this.#open(convoId)
  }
}
