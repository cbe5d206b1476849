import { createReceiver } from 'plugwire/core'
import { mushi } from 'plugwire/core/senders'

/** Verifies each delivery, and runs its handler once. For another host, change the sender. */
export const receiverFor = (secret: string | undefined, notify: (text: string) => unknown) =>
  createReceiver({
    sender: mushi,
    secret,
    on: {
      'report.classified': ({ data }) =>
        notify(`A ${data.classification.severity} report: ${data.report.id}`),
    },
  })
