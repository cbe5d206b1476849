import { Queue } from 'bullmq'
import { createReceiver } from 'plugwire/core'
import { mushi } from 'plugwire/core/senders'
import { bullmqQueue, bullmqWorker } from 'plugwire/durable/bullmq'

const connection = { host: '127.0.0.1', port: 6379 }
const queue = bullmqQueue(new Queue('pager', { connection }))

export const receiver = createReceiver({
  name: 'pager',
  sender: mushi,
  secret: process.env.MUSHI_PLUGIN_SECRET,
  queue,
  on: { 'report.classified': (e) => console.log(e.data.report.id) },
})

// In any number of processes:
bullmqWorker(receiver, { name: 'pager', connection })

// Once the cause is mended:
for (const { id } of await queue.listFailed()) await queue.replay(id)
