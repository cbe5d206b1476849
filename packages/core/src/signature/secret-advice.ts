// What can be said about a secret without showing any of it.
import type { Sender } from '../sender'

/** Names a common mistake, if one of the secrets looks like it. */
export function suspicionOf(sender: Sender, secrets: unknown): string | undefined {
  const texts = [secrets].flat().map((secret) => `${secret}`.trim())
  if (texts.some((text) => /^\\?["'`“‘].*["'`”’]$/.test(text))) {
    return 'The secret has quotation marks around it. Remove them'
  }
  if (texts.some((text) => sender.apiKeyPattern?.test(text))) {
    return `The secret looks like an API key. Use ${sender.secretName ?? `${sender.name}'s signing secret`}`
  }
  return undefined
}

/** Says why secrets gave no keys. */
export function whyUnusable(sender: Sender, secrets: unknown): string {
  const all = [secrets].flat()
  if (!all.length || all.some((secret) => !`${secret ?? ''}`.trim())) {
    return `The ${sender.name} secret is missing or empty. Is its environment variable set?`
  }
  const next = all.every((secret) => typeof secret === 'string')
    ? (suspicionOf(sender, secrets) ?? `Copy all of ${sender.secretName ?? 'it'} again`)
    : 'Give a string'
  return `The ${sender.name} secret is malformed. ${next}.`
}
