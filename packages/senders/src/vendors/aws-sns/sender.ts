import { type Handshakes, reply } from '@plugwire/core'
import { customProof } from '@plugwire/core/signing'
import type { Fetch } from '../../shared/download'
import {
  defineFetchingSender,
  type FetchingSender,
  type FetchOptions,
} from '../../shared/fetching-sender'
import { createKeyFetcher } from '../../shared/key-fetcher'
import { jsonOrText } from '../../shared/published'
import { originOf } from './message'
import { createProof } from './proof'

function createHandshakes(fetch: Fetch | undefined): Handshakes {
  // Through the fetcher, a confirmation that is replayed costs no further request.
  const confirmations = createKeyFetcher(fetch, async () => true)
  return {
    async verified({ Type, SubscribeURL }, { secret }) {
      if (Type !== 'SubscriptionConfirmation') return undefined
      const url = `${SubscribeURL}`
      if (!url.startsWith(`${originOf(secret)}/?`)) {
        throw new Error("SubscribeURL is not at SNS in the topic's region, so it was not fetched")
      }
      await confirmations.get(url)
      return reply({ ok: true })
    },
  }
}

/** With any other secret each message would get a 401, which SNS never retries. */
function expectTopicArn(secret: string): Uint8Array {
  if (!originOf(secret)) throw new Error("The secret is not a topic's ARN")
  return new TextEncoder().encode(secret)
}

/**
 * Amazon SNS over HTTPS. The secret is the topic's ARN, and a subscription to that topic is confirmed.
 * `data` is the `Message`, parsed if it is a JSON object or array.
 */
export const awsSns: FetchingSender = defineFetchingSender<FetchOptions>(({ fetch }) => ({
  name: 'awsSns',
  ...customProof(createProof(fetch)),
  key: expectTopicArn,
  secretName: "the topic's ARN",
  handshakes: createHandshakes(fetch),
  readEvent: (body) => ({
    event: body.Type,
    deliveryId: body.MessageId,
    data: jsonOrText(`${body.Message}`),
  }),
  knownEvents: ['Notification', 'UnsubscribeConfirmation'],
  hasFixedEvents: true,
  deadlineMs: 15_000,
  // A retry keeps the time of publishing, and a delivery policy can retry for an hour.
  toleranceSeconds: 3900,
}))

export type { FetchingSender, FetchOptions }
