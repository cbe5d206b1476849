import { randomUUID } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'
import type { StoredConvo } from './convos'
import type { ValetServerOptions } from './types'

const MAX_BODY_BYTES = 25 * 1024 * 1024

/** A status and its JSON body. */
export type Answer = [status: number, body: Record<string, unknown>]

/** Reads a request's body, so that it can be parsed as JSON or as a form. */
async function readBody(request: IncomingMessage): Promise<Response> {
  if (!(Number(request.headers['content-length']) <= MAX_BODY_BYTES)) {
    throw new Error(`Content-Length must be given, and at most ${MAX_BODY_BYTES}`)
  }
  const headers = { 'content-type': request.headers['content-type'] ?? '' }
  return new Response(new Uint8Array(await buffer(request)), { headers })
}

/** Stores a user's message, and starts the agent's turn. */
export async function receiveMessage(
  request: IncomingMessage,
  convo: StoredConvo,
  reply: ValetServerOptions['reply'],
): Promise<Answer> {
  const { text, message_id: draftId } = await (await readBody(request)).json()
  if (typeof text !== 'string') throw new Error('text must be a string')
  if (draftId !== undefined && !convo.drafts.has(draftId)) throw new Error('No such message_id')
  convo.add(text, 'appuser', draftId)
  if (reply) takeTurn(convo, () => reply(text))
  return [200, {}]
}

async function takeTurn(convo: StoredConvo, reply: () => unknown): Promise<void> {
  convo.emit({ type: 'typing', kind: 'thinking', state: 'start', label: 'Thinking…' })
  let reason = 'ok'
  try {
    const answer = await reply()
    if (typeof answer === 'string') convo.add(answer, 'ai_agent')
  } catch {
    reason = 'temporary_failure'
    convo.emit({ type: 'error', reason, at: Date.now() })
  }
  convo.emit({ type: 'turn_done', reason, at: Date.now() })
}

/** Stores uploaded files as a draft. Each file's `url` is a data URL. */
export async function receiveFiles(request: IncomingMessage, convo: StoredConvo): Promise<Answer> {
  const form = await (await readBody(request)).formData()
  const uploads = form.getAll('files[]').filter((file) => typeof file !== 'string')
  if (!uploads.length) throw new Error('files[] has no file')
  const files = uploads.map(async (file) => ({
    url: `data:${file.type};base64,${Buffer.from(await file.arrayBuffer()).toString('base64')}`,
    filename: file.name,
    content_type: file.type,
    byte_size: file.size,
  }))
  const id = randomUUID()
  convo.drafts.set(id, await Promise.all(files))
  return [200, { message_id: id }]
}
