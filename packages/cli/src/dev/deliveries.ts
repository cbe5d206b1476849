import { randomUUID } from 'node:crypto'
import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { TestDelivery } from '@plugwire/senders/testing'
import { misuse } from '../errors'
import { type Draft, makeDelivery } from '../senders/delivery'
import { tampered } from '../senders/forge'
import { post } from '../senders/post'
import { hasClock, isSuccess, wrongByMs } from '../senders/profiles'
import type { Attempt, Delivery, Resend } from './types'

/** The page's deliveries. */
export interface Deliveries {
  /** Starts one, and gives its id at once. */
  send(draft: Draft): Promise<number>
  /** Sends one again, in a single attempt. */
  resend(id: number, kind: Resend): Promise<number>
  /** Gives those that changed after this version, waiting a while for one if there is none. */
  changes(version: number, signal: AbortSignal): Promise<Delivery[]>
}

interface Entry {
  shown: Delivery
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
  const { keepsTimestamp, readTimestamp } = draft.profile.sender
  if (keepsTimestamp) return first
  // A new time that is in the body needs a new body.
  return makeDelivery(draft, readTimestamp ? { id } : { id, rewrite: () => first.rawBody })
}

const stale = (draft: Draft, id: string): Promise<TestDelivery> =>
  makeDelivery(draft, { id, skewMs: hasClock(draft.profile) ? -wrongByMs(draft.profile) : 0 })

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
    const { shown, draft, first } = entry
    const { profile, endpoint } = draft
    const { retries } = profile
    const gaps = shown.kind === 'send' && (retries.appliesTo?.(first) ?? true) ? retries.gaps : []
    let attempt: Attempt = { atSeconds: 0, ...first }
    for (let retry = 0; entries.has(shown.id); retry++) {
      shown.attempts.push(attempt)
      update(entry, 'sending')
      attempt.answer = await post(endpoint, attempt, profile.sender.deadlineMs)
      const { status, headers } = attempt.answer
      const gap = gaps[retry]
      if (isSuccess(profile, status)) return update(entry, 'accepted')
      // A sender may count a refusal as delivered, and then it tries no more.
      const isFinal = status && (retries.accepts?.(status) || retries.givesUp?.(status, headers))
      if (gap === undefined || isFinal) return update(entry, 'refused')
      update(entry, 'waiting')
      await sleep(spedUp(gap))

      const next = await again(entry)
      const counter = retries.header && {
        [retries.header[0]]: `${retries.header[1] + retry}`,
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
    async send(draft) {
      const deliveryId = randomUUID()
      return start('send', {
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
      const first = await (kind === 'stale' ? stale : tampered)(entry.draft, deliveryId)
      if (typeof first === 'string') throw misuse(first)
      return start(kind, { ...entry, deliveryId, first })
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
