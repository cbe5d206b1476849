import { Redis } from 'ioredis'
import { createReceiver } from 'plugwire/core'
import { mushi } from 'plugwire/core/senders'
import { redisStore } from 'plugwire/durable/redis'

export const receiver = createReceiver({
  name: 'pager', // Part of every key: a new name forgets what was handled
  sender: mushi,
  secret: process.env.MUSHI_PLUGIN_SECRET,
  store: redisStore({ client: new Redis() }),
  on: { 'report.classified': (e) => console.log(e.data.report.id) },
})
