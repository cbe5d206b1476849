import { createReceiver, reply } from 'plugwire/core'
import { tether } from 'plugwire/core/senders'
import { z } from 'zod'

export const receiver = createReceiver({
  sender: tether,
  secret: process.env.TETHER_WEBHOOK_SECRET,
  schemas: { 'dice:rolled': z.object({ d20: z.number() }) },
  on: {
    'session:created': (e) => console.log(e.data.lobbyId),
    'dice:rolled': (e) => reply({ critical: e.data.d20 === 20 }),
    '*': (e) => console.log('Something else:', e.event),
  },
})
