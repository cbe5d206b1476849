import { defineSender, type Sender } from '../sender'
import { parseSignatureList } from '../signature/fields'
import { fieldsOf, isText } from '../values'
import type { Envelope } from './envelope'
import { parseJsonOrForm } from './form'

/** What every GitHub event carries. */
export interface GitHubEnvelope {
  /** The full name, such as `issues.opened`, whichever handler gets it. */
  event: string
}

/** GitHub's sender, whose `typed` takes Octokit's own union of events. */
export interface GitHubSender extends Sender<unknown, GitHubEnvelope> {
  /** @example github.typed<EmitterWebhookEvent>() */
  typed<Union extends { name: string; payload: unknown }>(): Sender<
    { [Event in NamedEvents<Union> as Event['name']]: Event['payload'] },
    GitHubEnvelope
  >
}

type NamedEvents<Union> = Union extends { name: infer Name extends string; payload: infer Payload }
  ? { name: Name; payload: Payload } | ByAction<Name, Payload>
  : never

type ByAction<Name extends string, Payload> = Payload extends {
  action: infer Action extends string
}
  ? string extends Action
    ? never
    : { name: `${Name}.${Action}`; payload: Payload }
  : never

/**
 * GitHub's webhooks. An event goes to `issues.opened`, else to `issues`. Only the body is signed:
 * not the id, nor the part of the name before the dot.
 */
export const github: GitHubSender = /* @__PURE__ */ defineSender({
  name: 'github',
  readSignature: (header) => ({
    signatures: parseSignatureList(header('x-hub-signature-256'), /^sha256=/i),
  }),
  writeSignature: ({ signature, id }) => ({
    'x-hub-signature-256': `sha256=${signature}`,
    ...(id && { 'x-github-delivery': id }),
  }),
  encoding: 'hex',
  parse: parseJsonOrForm,
  readEvent(body, header) {
    // A dot in the unsigned header could pass for the signed action.
    const name = header('x-github-event')?.match(/^[\w-]+$/)?.[0]
    const event = name && isText(body.action) ? `${name}.${body.action}` : name
    return { event, deliveryId: header('x-github-delivery'), data: body }
  },
  // Every hook that an event goes to gets the same id.
  readScope(body, header) {
    const parts = [header('x-github-hook-id'), fieldsOf(body.installation).id]
    return parts.some(Boolean) ? parts.join('/') : undefined
  },
  apiKeyPattern: /^(gh[pousr]|github_pat)_/,
  broaderName: (event) => event.split('.')[0],
  deadlineMs: 10_000,
  maxBodyBytes: 26_214_400, // 25 MiB. As a product, it would keep this sender in every bundle.
}) as GitHubSender

/** See {@link Envelope}. */
export const githubEnvelope: Envelope = ({ event, data }) => {
  const [name = '', ...action] = event.split('.')
  return {
    body: { ...fieldsOf(data), ...(action[0] && { action: action.join('.') }) },
    headers: { 'x-github-event': name },
  }
}
