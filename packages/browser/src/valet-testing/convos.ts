import { randomUUID } from 'node:crypto'
import type { Author, ConvoState, ConvoSummary, Message, MessageFile } from '../valet/wire'
import type { Stream } from './stream'

/** One convo, as the stand-in keeps it until it closes. */
export class StoredConvo {
  readonly id: string = randomUUID()
  readonly messages: Message[] = []
  readonly drafts: Map<string, MessageFile[]> = new Map()
  readonly streams: Set<Stream> = new Set()
  readonly createdAt: string = new Date().toISOString()
  state: ConvoState = 'open'

  constructor(
    readonly user: string,
    readonly agentId: string,
  ) {}

  emit(event: { type: string; [field: string]: unknown }): void {
    if (event.type === 'convo_state') this.state = event.state as ConvoState
    for (const stream of this.streams) stream.send({ convo_id: this.id, ...event })
  }

  add(content: string, from: Author, draftId?: string): Message {
    const name = from === 'appuser' ? 'User' : 'Agent'
    const message: Message = {
      id: draftId ?? randomUUID(),
      content,
      from,
      turn_number: this.messages.length + 1,
      created_at: new Date().toISOString(),
      participant: { id: from, kind: from, name, photo_url: null, initial: name.charAt(0) },
      files: this.drafts.get(draftId ?? '') ?? [],
    }
    this.drafts.delete(message.id)
    this.messages.push(message)
    this.emit({ type: 'message', action: 'create', agent_id: this.agentId, message })
    return message
  }

  summary(): ConvoSummary {
    return {
      id: this.id,
      state: this.state,
      closed: this.state !== 'open' && this.state !== 'escalated',
      last_message_at: this.messages.at(-1)?.created_at ?? null,
      created_at: this.createdAt,
    }
  }
}
