import { defineSender } from 'plugwire/core'
import { tether } from 'plugwire/core/senders'

// Pass it as `sender` to createReceiver or verifyTetherWebhook.
export const bodyOnly = defineSender({ ...tether, signedPrefix: () => '' })
