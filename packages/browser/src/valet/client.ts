import { createApi } from './api'
import { type ConvoSettings, createConvo } from './convo'
import { expectArgument } from './errors'
import { createTokens } from './tokens'
import type { OpenConvoOptions, Session, ValetConvo, ValetOptions } from './types'
import type { AttachmentPolicy, ConvoSummary, Lockout } from './wire'

interface SessionBody {
  convo_id: string
  attachment_policy?: AttachmentPolicy | null
  lockout?: Lockout | null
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
  readonly #settings: ConvoSettings

  constructor(options: ValetOptions) {
    const {
      agentId,
      fetchJwt,
      baseUrl = 'https://api.valet.red',
      debug,
      fetchJwtTimeoutMs = 10_000,
      idleTimeoutMs = 90_000,
      pauseOnHidden = false,
    } = { ...options }
    expectArgument(agentId, 'agentId is required')
    expectArgument(typeof fetchJwt === 'function', 'fetchJwt must be a function')
    expectArgument(
      fetchJwtTimeoutMs > 0 && idleTimeoutMs > 0,
      'fetchJwtTimeoutMs and idleTimeoutMs must be above 0',
    )
    const tokens = createTokens(fetchJwt, fetchJwtTimeoutMs)
    const api = createApi(baseUrl.replace(/\/+$/, ''), agentId, tokens, (...values) => {
      if (debug) console.debug('[valet]', ...values)
    })
    this.#settings = { api, agentId, idleTimeoutMs, pauseOnHidden }
  }

  /** Starts a new convo for the token's user. A policy or lockout that Valet omits is empty. */
  async startSession(): Promise<Required<Session>> {
    const call = { path: 'sessions', method: 'POST' } as const
    const body = await this.#settings.api.json<SessionBody>(call, 'convo_id')
    return {
      convoId: body.convo_id,
      attachmentPolicy: body.attachment_policy ?? {
        max_files_per_message: 0,
        max_files_per_convo: 0,
        max_file_size_bytes: 0,
        allowed_mime_types: [],
      },
      lockout: body.lockout ?? {
        locked_out: false,
        permanent: false,
        expires_at: null,
        reason: null,
        user_message: null,
      },
    }
  }

  /** Lists the user's convos with this agent. */
  async listConvos(): Promise<ConvoSummary[]> {
    const key = 'agent_convos'
    return (await this.#settings.api.json<{ [key]: ConvoSummary[] }>({ path: key }, key))[key]
  }

  /** Opens a convo. It resolves before it connects; failures arrive as `error` events. */
  async openConvo(options: OpenConvoOptions): Promise<ValetConvo> {
    const convoId = options?.convoId
    // An id of dots alone would change the route, however it is escaped.
    expectArgument(/[^.]/.test(convoId ?? ''), 'openConvo takes { convoId }')
    return createConvo(this.#settings, convoId)
  }
}
