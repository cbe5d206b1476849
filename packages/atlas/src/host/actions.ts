import { randomUUID } from 'node:crypto'
import { ensure } from '../errors'
import type { ToolCallHookContext } from '../types'
import { isText, quote } from '../values'
import { attempt, within } from './deadline'
import type { Hooks } from './hooks'
import type { Settings } from './options'
import { checkCredentials, execute, parseInput, type Tool, type Tools } from './tools'

/** Who asks for an action. `admin-only` needs the `userId`. */
export interface Requester {
  userId?: string | undefined
  conversationId?: string | undefined
}

/** Who approves one, as your own authentication knows them. */
export interface Approver {
  userId: string
  /** `manual` takes `admin` or `owner`, and `admin-only` takes `owner`. */
  role: 'member' | 'admin' | 'owner' | (string & {})
}

/** What `runAction` gives. */
export type ActionOutcome =
  | { status: 'done'; result: unknown; id?: undefined }
  | { status: 'pending'; id: string; result?: undefined }

/** An action that waits for approval. */
export interface PendingAction extends Requester {
  id: string
  name: string
  approval: Tool['approval']
  /** What the tool will be given. */
  input: unknown
}

/** The gate in front of the tools. */
export interface Actions {
  /** Runs an `auto` action or a registered tool, and holds any other for approval. */
  runAction(name: string, input?: unknown, requester?: Requester): Promise<ActionOutcome>
  /** Runs a held action, once. After a refusal it is still held. */
  approve(id: string, approver: Approver): Promise<ActionOutcome & { status: 'done' }>
  /** Drops a held action. */
  deny(id: string): Promise<void>
  /** Lists the held actions, oldest first. */
  pending(): Promise<PendingAction[]>
}

interface Call extends ToolCallHookContext {
  id: string
  tool: Tool
}

const MAX_PENDING = 1000
const PENDING_MS = 24 * 60 * 60 * 1000
const MAX_CONVERSATIONS = 10_000

/** Held actions are in memory alone. */
export function createActions(settings: Settings, tools: Tools, hooks: Hooks): Actions {
  const { timeoutMs, hookTimeoutMs } = settings
  const held = new Map<string, Call & { at: number }>()
  const counts = new Map<string | undefined, number>()

  function count(conversationId: string | undefined): number {
    const next = (counts.get(conversationId) ?? 0) + 1
    // Put last, so that the longest silent conversation is the one that is forgotten.
    counts.delete(conversationId)
    counts.set(conversationId, next)
    if (counts.size > MAX_CONVERSATIONS) counts.delete(counts.keys().next().value)
    return next
  }

  function unexpired(): typeof held {
    for (const [id, { at }] of held) if (Date.now() - at >= PENDING_MS) held.delete(id)
    return held
  }

  function findHeld(id: string): Call {
    const call = unexpired().get(id)
    const message = `No action ${quote(id)} is pending. It may have been approved, denied or have expired`
    ensure(call, 'NOT_FOUND', message)
    return call
  }

  async function run({ id, tool, ...call }: Call): Promise<{ status: 'done'; result: unknown }> {
    const { toolName, args, context } = call
    const start = performance.now()
    const result = await attempt(timeoutMs, `The tool ${quote(toolName)}`, (signal) =>
      execute(tool, args, id, signal),
    )
    const after = {
      toolName,
      args,
      context,
      result,
      durationMs: Math.round(performance.now() - start),
    }
    return { status: 'done', result: await hooks.rewrite('afterToolCall', after, 'result') }
  }

  return {
    async runAction(toolName, input = {}, requester = {}) {
      const { userId, conversationId } = { ...requester }
      const tool = tools.find(toolName)
      const message = `${quote(toolName)} is admin-only, so it needs the requester's { userId }`
      ensure(tool.approval !== 'admin-only' || isText(userId), 'INVALID_INPUT', message)
      checkCredentials(tool)
      const parsed = await within(hookTimeoutMs, "The tool's schema", () => parseInput(tool, input))

      // Before the gate, so that what is approved is what runs.
      const context = { userId, conversationId, toolCallCount: count(conversationId) }
      const before = { toolName, args: parsed as Call['args'], context }
      const args = await hooks.rewrite('beforeToolCall', before, 'args')
      const call = { id: randomUUID(), tool, toolName, args, context }
      if (tool.approval === 'auto') return run(call)

      const isFull = unexpired().size >= MAX_PENDING
      ensure(
        !isFull,
        'UNAVAILABLE',
        `${MAX_PENDING} actions are pending. Approve or deny some first`,
      )
      held.set(call.id, { ...call, at: Date.now() })
      return { status: 'pending', id: call.id }
    },
    async approve(id, approver) {
      const { userId, role } = { ...approver }
      const call = findHeld(id)
      const { approval } = call.tool
      const roles = approval === 'manual' ? ['admin', 'owner'] : ['owner']
      const subject = `${quote(call.toolName)} is ${approval}`
      ensure(isText(userId), 'FORBIDDEN', "approve needs the approver's { userId, role }")
      ensure(
        roles.includes(role),
        'FORBIDDEN',
        `${subject}, and needs the role ${roles.join(' or ')}`,
      )
      const isOwn = approval === 'admin-only' && userId === call.context.userId
      ensure(!isOwn, 'FORBIDDEN', `${subject}, so its requester can't approve it`)
      checkCredentials(call.tool)
      // With no wait since it was found, so that two approvals can't both get here.
      held.delete(id)
      return run(call)
    },
    async deny(id) {
      held.delete(findHeld(id).id)
    },
    pending: async () =>
      Array.from(unexpired().values(), ({ id, tool: { name, approval }, args, context }) => {
        const { userId, conversationId } = context
        return { id, name, approval, input: copyOf(args), userId, conversationId }
      }),
  }
}

/** A schema's transform or a hook may have put in something that can't be copied. */
function copyOf(value: object): unknown {
  try {
    return structuredClone(value)
  } catch {
    return { ...value }
  }
}
