import { type DefinedSender, defineSender, reply } from '@plugwire/core'
import { standardWebhooks } from '@plugwire/core/senders'
import { fieldsOf } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

/** The hooks whose answer only says that the work is done. Any other's is a decision. */
const DECIDES_NOTHING = ['send-email', 'send-sms', 'after-user-created']

/** Supabase's auth hooks. `data` is the whole body. Supabase acts on the handler's `reply`. */
export const supabaseAuth: DefinedSender = defineSender({
  ...standardWebhooks,
  name: 'supabaseAuth',
  ed25519: false,
  readEvent(body) {
    // Not `webhook-id`, which is new on each attempt.
    const { name, uuid } = fieldsOf(body.metadata)
    const event = eventName(name)
    // A repeat gets a plain 200, which Supabase takes for consent. So a decision is made again.
    return { event, deliveryId: DECIDES_NOTHING.includes(event) ? uuid : undefined, data: body }
  },
  needsReply: () => true,
  acknowledge: ({ event }) => (DECIDES_NOTHING.includes(event) ? reply({}) : undefined),
  apiKeyPattern: /^(sb_(secret|publishable)_|sbp_|eyJ)/,
  deadlineMs: 5000,
})
