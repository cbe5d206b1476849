import type { ValetError } from './errors'
import type { Inbox } from './inbox'
import { type Link, waitToRetry } from './link'
import { keepStreaming } from './stream'
import { canShare, type Lead, shareStream } from './tabs'
import { backoff, sleep } from './timing'
import { claimsOf } from './tokens'

/** Feeds the inbox until the convo closes, from this tab's own stream or from another's. */
export async function connect(link: Link, inbox: Inbox, idleTimeoutMs: number): Promise<void> {
  const { api, path, signal } = link
  const token = await firstToken(link)
  if (!token) return
  keepTokenFresh(link)

  const lead: Lead = (onEvent, term) =>
    keepStreaming(link, { idleTimeoutMs, onEvent, progress: inbox.size }, term)
  // Only the token says who the user is, so a tab that can't read it shares with no one.
  const { iss, source_key: user } = claimsOf(token)
  if (user == null || !canShare()) return lead(inbox.push, signal)
  const name = JSON.stringify(['plugwire-valet-1', ...api.identity, iss, user, path])
  return shareStream(name, lead, inbox.push, signal)
}

async function firstToken({ api, signal, report }: Link): Promise<string | undefined> {
  for (let attempt = 1; !signal.aborted; attempt++) {
    try {
      return await api.tokens.get(signal)
    } catch (error) {
      if (attempt === 1) report(error as ValetError, 'auth')
      await waitToRetry(attempt, signal)
    }
  }
  return undefined
}

async function keepTokenFresh({ api: { tokens }, signal }: Link): Promise<void> {
  let failures = 0
  while (!signal.aborted) {
    await sleep(Math.max(tokens.freshFor(), backoff(failures + 2)), signal)
    // A request that needs the token reports the failure.
    await tokens.get(signal).catch(() => {})
    failures = tokens.freshFor() > 0 ? 0 : failures + 1
  }
}
