import { type Api, readChunks } from './api'
import { expectArgument, type ValetError } from './errors'
import { createScope } from './timing'
import type { Convo, Files, SendOptions } from './types'

const WRITE = { method: 'POST', timeoutMs: 300_000 } as const
const FILES_FIELD = 'files[]'

/** An option that is meant to attach something. Other unknown ones are ignored, as in Valet's SDK. */
const MISNAMED =
  /^(?!files$|messageId$).*(?:[fF]ile|[aA]ttach|[uU]pload|[dD]raft|[iI]mage|message_?[iI][dD])/

/** Makes the calls that write to a convo. `onRefusal` hears of each answer that is not a 2xx. */
export function createOutbox(
  api: Api,
  path: string,
  signal: AbortSignal,
  onRefusal: (error: ValetError) => void,
): Pick<Convo, 'send' | 'uploadFiles'> {
  function rethrow(error: ValetError): never {
    if (error.status) onRefusal(error)
    throw error
  }

  async function upload(files: Blob[]): Promise<string> {
    const call = { ...WRITE, path: `${path}/upload_file`, body: formOf(files) }
    const draft = await api.json<{ message_id: string }>(call, 'message_id', signal).catch(rethrow)
    return draft.message_id
  }

  async function post(text: string, draftId: string | undefined): Promise<void> {
    const scope = createScope(signal)
    const opening = api.open(
      {
        ...WRITE,
        path: `${path}/stream_message`,
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ text, message_id: draftId }),
      },
      scope,
    )
    // The body lasts for the agent's turn, and hanging up might cancel that.
    opening.then(([response]) => readChunks(response)).then(scope.end, scope.end)
    await opening.catch(rethrow)
  }

  return {
    async send(text, options) {
      expectArgument(typeof text === 'string', 'send takes a string')
      expectArgument(!isMisplaced(options), 'send takes { files } or { messageId } after the text')
      const stray = Object.keys(options ?? {}).find((key) => MISNAMED.test(key))
      expectArgument(!stray, `send has no option ${stray}. It takes { files } or { messageId }`)
      const files = listOf(options?.files ?? [])
      const draftId = draftIdOf(options?.messageId)
      expectArgument(!(files.length && draftId), 'send takes files or a messageId, not both')
      await post(text, files.length ? await upload(files) : draftId)
    },
    async uploadFiles(files) {
      const list = listOf(files)
      expectArgument(list.length, 'uploadFiles takes a list of files')
      return { messageId: await upload(list) }
    },
  }
}

const has = (value: unknown, key: PropertyKey): boolean =>
  typeof value === 'object' && value !== null && key in value

const isList = (value: unknown): boolean => has(value, 'length') || has(value, Symbol.iterator)

/** An id, files or an upload's promise, in place of the options, would be ignored in silence. */
const isMisplaced = (options: unknown): boolean =>
  (typeof options === 'string' && options !== '') ||
  isList(options) ||
  has(options, 'arrayBuffer') ||
  has(options, 'then')

function listOf(files: Files): Blob[] {
  // `Array.from` makes an empty list of a lone file.
  expectArgument(isList(files), 'Give a list of files, such as [file]')
  return Array.from(files)
}

function formOf(files: Blob[]): FormData {
  const form = new FormData()
  for (const file of files) form.append(FILES_FIELD, file)
  // A form turns what is no file into text. Unlike `instanceof`, it knows another frame's files.
  const hasText = form.getAll(FILES_FIELD).some((entry) => typeof entry === 'string')
  expectArgument(!hasText, 'Each of the files must be a File or a Blob')
  return form
}

function draftIdOf(given: SendOptions['messageId']): string | undefined {
  if (typeof given !== 'object' || given === null) return given
  expectArgument(given.messageId, 'messageId must be an id, or the awaited result of uploadFiles')
  return given.messageId
}
