// Stores and queues keep what this file makes, so a change to it needs a `formerId`.
import { sha256 } from '#crypto'
import type { Body } from '../bytes'
import type { Delivery, DeliveryEvent } from '../delivery'
import type { HeaderReader } from '../headers'
import type { Inspected } from '../signature/inspect'
import type { Awaitable } from '../values'
import type { Settings } from './settings'

/** What a verified request holds besides its event. */
export interface Verified {
  /** The bytes, if they are this event and no more. */
  body: Body | undefined
  header: HeaderReader
  signature: Inspected
  tenant: string | undefined
}

/** Settles what tells an event's copies from other events. */
export function identify(
  settings: Settings,
  event: DeliveryEvent,
  verified: Verified,
): Awaitable<Delivery> {
  const { sender, dedupe } = settings
  const delivery: Delivery = { event, tenant: verified.tenant }
  if (dedupe === false) delivery.skipDedupe = true
  if (dedupe || sender.dedupe) return withDigest(settings, delivery, verified)

  const scope = sender.readScope?.(event.body, verified.header)
  return scope ? { ...delivery, scope, formerId: event.deliveryId } : delivery
}

async function withDigest(
  { sender, dedupe }: Settings,
  delivery: Delivery,
  verified: Verified,
): Promise<Delivery> {
  const { event } = delivery
  const { signature, body = JSON.stringify(event.body) } = verified
  // The time is in it even where it is not signed, to keep equal events apart.
  const withTime = await sha256(signature.prefix || `${signature.timestamp ?? ''}.`, body)
  const stable = sender.stablePart ? JSON.stringify(sender.stablePart(event.body)) : body
  event.deliveryId = sender.keepsTimestamp && !dedupe ? withTime : await sha256('.', stable)
  // No earlier release took events that have no bytes of their own, such as a batch's.
  if (verified.body && event.deliveryId !== withTime) delivery.formerId = withTime
  return delivery
}

/**
 * A delivery's key, and the one that an earlier release gave it. Each is '' if there is none. JSON
 * keeps the parts apart whatever they hold, and escapes what a database would refuse.
 */
export function keysOf(
  { name = '', dedupe }: Settings,
  { event: { deliveryId }, tenant, scope, formerId, skipDedupe }: Delivery,
): { key: string; formerKey: string } {
  if (!deliveryId || skipDedupe || dedupe === false) return { key: '', formerKey: '' }
  return {
    key: JSON.stringify(scope ? [name, tenant, deliveryId, scope] : [name, tenant, deliveryId]),
    formerKey: formerId ? JSON.stringify([name, tenant, formerId]) : '',
  }
}
