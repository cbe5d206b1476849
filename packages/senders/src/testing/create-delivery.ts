import {
  type DeliveryOptions as CoreOptions,
  createDelivery as createWithEnvelope,
  type TestDelivery,
} from '@plugwire/core/testing'
import { simulationOf } from './find'

/** The input of {@link createDelivery}. */
export interface DeliveryOptions extends CoreOptions {
  /** Default: the catalogue's sample of the event, else `{}`. */
  data?: unknown
}

/**
 * Makes the request that any sender in the catalogue would make for an event.
 *
 * @example await receiver(await createDelivery({ sender: square, secret, url, event: 'payment.updated' }))
 */
export async function createDelivery(options: DeliveryOptions): Promise<TestDelivery> {
  const { envelope, samples = {} } = simulationOf(options?.sender) ?? {}
  const sample = new Map(Object.entries(samples)).get(options?.event)
  return createWithEnvelope({
    ...options,
    envelope: options?.envelope ?? envelope,
    data: options?.data === undefined ? sample : options.data,
  })
}
