import { register } from 'node:module'

export default async ({ name, connection, library }, options) => {
  // The built package has to load the same BullMQ as the test, which may be BullMQ 5.
  register('./bullmq-alias.js', import.meta.url, { data: library })
  const { Queue } = await import('bullmq')
  const { bullmqQueue } = await import('@plugwire/durable/bullmq')
  return bullmqQueue(new Queue(name, { connection }), options)
}
