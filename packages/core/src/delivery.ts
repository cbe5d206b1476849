import type { SpanLink } from './tracer'

/** A verified delivery, as its handler gets it. */
export interface DeliveryEvent<Name extends string = string, Data = unknown> {
  /** The event's name. */
  event: Name
  /** The same on every retry. `undefined` if the sender gave none. */
  deliveryId: string | undefined
  /** The vendor's payload, after the event's schema if it has one. */
  data: Data
  /** The whole parsed body. */
  body: Record<string, unknown>
}

/** A verified delivery and whose it is. It survives a trip through JSON. */
export interface Delivery {
  event: DeliveryEvent
  tenant?: string | undefined
  /** Tells apart the deliveries to which the sender gave one id. */
  scope?: string | undefined
  /** The id under which an earlier release would have stored it, if that differs. */
  formerId?: string | undefined
  /** Set if the handler must run even though the store remembers the id. */
  skipDedupe?: boolean | undefined
  /** The span of the request that queued it, if the receiver has a `tracer`. */
  trace?: SpanLink | undefined
}
