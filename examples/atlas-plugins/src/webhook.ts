// An interaction: a Standard Webhooks endpoint that passes each signed event on, once.
import { createPlugin } from '@plugwire/atlas'
import { createReceiver, reply } from '@plugwire/core'
import { standardWebhooks } from '@plugwire/core/senders'
import { honoHandler } from '@plugwire/hono'
import { z } from 'zod'

type Answer = (type: string, data: unknown) => Promise<object>

export const webhook = createPlugin({
  configSchema: z.object({
    secret: z.string().min(1),
    // A plugin's context has no way to reach the agent, so whoever sets it up passes one.
    answer: z.custom<Answer>((value) => typeof value === 'function', 'must be a function'),
  }),
  create(config) {
    const receiver = createReceiver({
      sender: standardWebhooks,
      secret: config.secret,
      on: { '*': async (e) => reply(await config.answer(e.event, e.data)) },
    })
    return {
      id: 'webhook',
      name: 'Signed webhook',
      types: ['interaction'],
      version: '1.0.0',
      config,
      routes: (app) => app.post('/events', honoHandler(receiver)),
    }
  },
})
