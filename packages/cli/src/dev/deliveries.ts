import { randomUUID } from 'node:crypto'
import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { TestDelivery } from '@plugwire/core/testing'
import { misuse } from '../errors'
import { type Draft, HOUR_MS, makeDelivery, tamper } from '../senders/delivery'
import { post } from '../senders/post'
import { isSuccess } from '../senders/profiles'
import type { Attempt, Delivery, Resend } from './types'

/** The page's deliveries. */
export interface Deliveries {
  /** Starts one, and gives its id at once. */
  send(url: URL, draft: Draft): Promise<number>
  /** Sends one again, in a single attempt. */
  resend(id: number, kind: Resend): Promise<number>
  /** Gives those that changed after this version, waiting a while for one if there is none. */
  changes(version: number, signal: AbortSignal): Promise<Delivery[]>
}

interface Entry {
  shown: Delivery
  url: URL
  draft: Draft
  deliveryId: string
  first: TestDelivery
}

const MAX_KEPT = 200
const POLL_MS = 20_000

/** A minute takes a second, within what an eye can follow and a person will wait for. */
const spedUp = (seconds: number): number => Math.min(Math.max((seconds * 1000) / 60, 250), 2000)

/** What the sender's retry would be: the same body and id, at a new time. */
async function again({ draft, deliveryId: id, first }: Entry): Promise<TestDelivery> {
  // Tether keeps its timestamp, and Linear's is in the body.
  if (draft.profile.name === 'tether') return first
  return makeDelivery(
    draft,
    draft.profile.name === 'linear' ? { id } : { id, rewrite: () => first.rawBody },
  )
}

/** Keeps the latest 200. One that is dropped makes no more attempts. */
export function createDeliveries(): Deliveries {
  const entries = new Map<number, Entry>()
  const changed = new EventEmitter().setMaxListeners(0)
  let version = 0

  function update({ shown }: Entry, state: Delivery['state']): void {
    Object.assign(shown, { state, version: ++version })
    changed.emit('change')
  }

  async function deliver(entry: Entry): Promise<void> {
    const { shown, url, draft, first } = entry
    const { profile } = draft
    // Slack sends a command as a form, and once.
    const gaps = shown.kind === 'send' && first.rawBody.startsWith('{') ? profile.gaps : []
    let attempt: Attempt = { atSeconds: 0, ...first }
    for (let retry = 0; entries.has(shown.id); retry++) {
      shown.attempts.push(attempt)
      update(entry, 'sending')
      attempt.answer = await post(url, attempt, profile.sender.deadlineMs)
      const { status, headers } = attempt.answer
      const gap = gaps[retry]
      if (isSuccess(profile, status)) return update(entry, 'accepted')
      if (gap === undefined || (status && profile.givesUp?.(status, headers)))
        return update(entry, 'refused')
      update(entry, 'waiting')
      await sleep(spedUp(gap))

      const next = await again(entry)
      const counter = profile.retryHeader && {
        [profile.retryHeader[0]]: `${profile.retryHeader[1] + retry}`,
      }
      attempt = {
        atSeconds: attempt.atSeconds + gap,
        ...next,
        headers: { ...next.headers, ...counter },
      }
    }
  }

  function start(kind: Delivery['kind'], fields: Omit<Entry, 'shown'>): number {
    const { profile, event } = fields.draft
    const id = ++version
    const shown: Delivery = {
      id,
      version,
      kind,
      sender: profile.name,
      event,
      time: Date.now(),
      state: 'sending',
      attempts: [],
    }
    const entry = { ...fields, shown }
    entries.set(id, entry)
    if (entries.size > MAX_KEPT) entries.delete(entries.keys().next().value as number)
    deliver(entry).catch(() => update(entry, 'refused'))
    return id
  }

  const since = (seen: number): Delivery[] =>
    [...entries.values()].map(({ shown }) => shown).filter((shown) => shown.version > seen)

  return {
    async send(url, draft) {
      const deliveryId = randomUUID()
      return start('send', {
        url,
        draft,
        deliveryId,
        first: await makeDelivery(draft, { id: deliveryId }),
      })
    },
    async resend(id, kind) {
      const entry = entries.get(id)
      if (!entry) throw misuse(`Only the latest ${MAX_KEPT} deliveries are kept`)
      if (kind === 'replay') return start(kind, entry)
      if (kind === 'duplicate') return start(kind, { ...entry, first: await again(entry) })
      // With a new id, so that a refusal can't be for a repeat.
      const deliveryId = randomUUID()
      const made = await makeDelivery(entry.draft, {
        id: deliveryId,
        skewMs: kind === 'stale' ? -HOUR_MS : 0,
      })
      return start(kind, { ...entry, deliveryId, first: kind === 'stale' ? made : tamper(made) })
    },
    async changes(seen, signal) {
      if (since(seen).length) return since(seen)
      const over = new AbortController()
      const timer = setTimeout(() => over.abort(), POLL_MS)
      signal.addEventListener('abort', () => over.abort())
      await once(changed, 'change', over).catch(() => {})
      clearTimeout(timer)
      return since(seen)
    },
  }
}
