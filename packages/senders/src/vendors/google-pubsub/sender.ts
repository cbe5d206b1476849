import { customProof, fieldsOf } from '@plugwire/core/signing'
import {
  defineFetchingSender,
  type FetchingSender,
  type FetchOptions,
} from '../../shared/fetching-sender'
import { createProof } from './proof'
import { decodeData } from './push'

/** The settings of {@link googlePubsub}. */
export interface GooglePubsubOptions extends FetchOptions {
  /** The audience that the subscription sets. Default: the public URL. */
  audience?: string | undefined
}

/**
 * Google Cloud Pub/Sub's authenticated pushes. The secret is the service account's email address.
 * Each event is `message`, and `data` is the decoded text, parsed if it is a JSON object or array.
 */
export const googlePubsub: FetchingSender<GooglePubsubOptions, { message: unknown }> =
  defineFetchingSender<GooglePubsubOptions, { message: unknown }>(
    ({ audience, fetch }) => ({
      name: 'googlePubsub',
      ...customProof(createProof(fetch, audience)),
      // With no bytes, a secret that is no address is refused at start-up.
      key: (secret) => new TextEncoder().encode(/^[^\s@]+@[^\s@]+$/.test(secret) ? secret : ''),
      secretName: "the service account's email address",
      readEvent(body) {
        const { messageId, message_id, data } = fieldsOf(body.message)
        return { event: 'message', deliveryId: messageId ?? message_id, data: decodeData(data) }
      },
      // An id is unique only within its topic.
      readScope: ({ subscription }) =>
        typeof subscription === 'string' ? subscription : undefined,
      knownEvents: ['message'],
      hasFixedEvents: true,
      deadlineMs: 10_000,
      // A message may have 10 MB, and base64 adds a third.
      maxBodyBytes: 14 * 1024 * 1024,
    }),
    {
      audience: {
        is: 'a text that is not empty',
        test: (value) => typeof value === 'string' && value !== '',
      },
    },
  )

export type { FetchingSender, FetchOptions }
