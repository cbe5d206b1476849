import type { ValetError } from './errors'
import type { Inbox } from './inbox'
import { type Link, waitToRetry } from './link'
import { type Audience, keepStreaming } from './stream'
import { canShare, type Lead, shareStream } from './tabs'
import { backoff, sleep } from './timing'
import { claimsOf } from './tokens'

/** Feeds the inbox until the link ends, from this tab's own stream or from another's. */
export async function connect(link: Link, inbox: Inbox, idleTimeoutMs: number): Promise<void> {
  const { api, path, signal } = link
  const token = await firstToken(link)
  if (!token || signal.aborted) return
  keepTokenFresh(link)

  const audience = audienceOf(link, inbox)
  const lead: Lead = (hearers, term) =>
    keepStreaming(link, { ...hearers, idleTimeoutMs, progress: inbox.size }, term)
  // Only the token says who the user is, so a tab that can't read it shares with no one.
  const { iss, source_key: user } = claimsOf(token)
  if (user == null || !canShare()) return lead(audience, signal)
  // The number changes with the form of the tabs' posts, since old tabs outlive a deployment.
  const name = JSON.stringify(['plugwire-valet-2', ...api.identity, iss, user, path])
  return shareStream(name, lead, audience, signal)
}

/** Reports each outage once, however many attempts fail and whichever tabs make them. */
function audienceOf({ report }: Link, inbox: Inbox): Audience {
  let isDown = false
  return {
    onEvent(event) {
      if (event.type === 'ready') isDown = false
      inbox.push(event)
    },
    onDown(error) {
      if (!isDown) report(error, 'stream')
      isDown = true
    },
  }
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
