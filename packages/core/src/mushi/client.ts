import { expectArgument } from '../errors'
import { createLog, warnOnce } from '../logger'
import type { MushiSeverity } from '../senders/mushi-events'
import { isText } from '../values'
import { createTransport, type MushiClientOptions, type MushiResponse } from './transport'

const ADMIN_STATUSES = [
  'pending',
  'submitted',
  'queued',
  'classified',
  'grouped',
  'fixing',
] as const

/** A status that can be set. The last six need a key with the `mcp:write` scope. */
export type MushiReportStatus =
  | 'new'
  | 'triaged'
  | 'in_progress'
  | 'resolved'
  | 'fixed'
  | 'dismissed'
  | 'verified'
  | 'reopened'
  | (typeof ADMIN_STATUSES)[number]

/** A report as the API gives it: a database row, with snake_case columns. */
export interface MushiReportRow {
  id: string
  status: string
  [column: string]: unknown
}

/** What every call takes. */
export interface CallOptions {
  signal?: AbortSignal | undefined
}

/** The options of `comment`. */
export interface CommentOptions extends CallOptions {
  /** Default `false`. */
  visibleToReporter?: boolean | undefined
  /** Shown to the reporter with a visible comment. At most 100 characters. */
  authorName?: string | undefined
}

/** The input of `reclassify`. `category` and `component` need a key with `mcp:write`. */
export interface Reclassification {
  severity?: MushiSeverity | undefined
  category?: string | undefined
  component?: string | undefined
}

/** Mushi's REST API. Each call gives Mushi's whole envelope, and is never repeated. */
export interface MushiClient {
  fetchReport(id: string, options?: CallOptions): Promise<MushiResponse<MushiReportRow>>
  /** A private comment, the default, goes out as a note, which Mushi may discard. */
  comment(id: string, body: string, options?: CommentOptions): Promise<MushiResponse>
  /** The reason goes out as a note, which Mushi may discard. */
  setStatus(
    id: string,
    status: MushiReportStatus | (string & {}),
    reason?: string,
    options?: CallOptions,
  ): Promise<MushiResponse>
  reclassify(id: string, changes: Reclassification, options?: CallOptions): Promise<MushiResponse>
  /** Calls any route below the base URL, with the client's key and time-out. */
  raw<T = MushiResponse>(
    method: string,
    path: string,
    body?: unknown,
    options?: CallOptions,
  ): Promise<T>
}

/** The part of {@link MushiClient} that Mushi's own SDK has, with untyped answers. */
export interface MushiPluginClient {
  fetchReport(id: string): Promise<unknown>
  comment(id: string, body: string, options?: { visibleToReporter?: boolean }): Promise<unknown>
  setStatus(id: string, status: string, reason?: string): Promise<unknown>
  raw(method: string, path: string, body?: unknown): Promise<unknown>
}

/** Makes a client for the routes that Mushi's server has. */
export function createMushiClient(options: MushiClientOptions): MushiClient {
  const send = createTransport(options)
  const warnOfNotes = warnOnce(
    createLog(options.logger),
    'A private comment or a status reason is sent as a note, which Mushi may discard',
  )
  const asNote = (text: string): string => {
    expectText('A private comment or status reason', text, 2000)
    warnOfNotes()
    return text
  }
  const patch = (
    area: Area,
    id: string,
    body: object,
    { signal }: CallOptions = {},
  ): Promise<MushiResponse> => send({ method: 'PATCH', path: reportPath(area, id), body, signal })

  return {
    fetchReport: async (id, { signal } = {}) =>
      send({ method: 'GET', path: reportPath('sync', id), signal }),

    async comment(id, body, { visibleToReporter, authorName, signal } = {}) {
      // The reply route always shows its text to the reporter, so it takes a literal `true`.
      if (visibleToReporter !== true) return patch('sync', id, { note: asNote(body) }, { signal })
      expectText('A comment', body, 10_000)
      if (authorName !== undefined) expectText('authorName', authorName, 100)
      const path = `${reportPath('sync', id)}/reply`
      return send({
        method: 'POST',
        path,
        body: { message: body, author_name: authorName },
        signal,
      })
    },

    async setStatus(id, status, reason, callOptions) {
      expectArgument(isText(status), "setStatus needs a status, such as 'triaged'")
      const note = reason ? asNote(reason) : undefined
      if (!ADMIN_STATUSES.some((known) => known === status)) {
        return patch('sync', id, { status, note }, callOptions)
      }
      const answer = await patch('admin', id, { status }, callOptions)
      // The admin route has no field for a reason.
      if (note) await patch('sync', id, { note }, callOptions)
      return answer
    },

    async reclassify(id, changes, callOptions) {
      const { severity, category, component } = { ...changes }
      const needsAdmin = category !== undefined || component !== undefined
      expectArgument(severity || needsAdmin, 'reclassify needs a severity, category or component')
      // The sync route takes any project key, so it is used wherever it is enough.
      return patch(
        needsAdmin ? 'admin' : 'sync',
        id,
        { severity, category, component },
        callOptions,
      )
    },

    raw: async (method, path, body, { signal } = {}) =>
      send({ method: method.toUpperCase(), path, body, signal }),
  }
}

type Area = 'sync' | 'admin'

function reportPath(area: Area, id: string): string {
  // Dots survive encoding, and `..` would move the call to another route.
  expectArgument(isText(id) && !/^\.\.?$/.test(id), 'A report id is required')
  return `/v1/${area}/reports/${encodeURIComponent(id)}`
}

function expectText(subject: string, text: string, maxLength: number): void {
  expectArgument(
    isText(text) && text.length <= maxLength,
    `${subject} must be text of 1 to ${maxLength} characters`,
  )
}
