import { Pool } from 'pg'
import { createReceiver } from 'plugwire/core'
import { mushi } from 'plugwire/core/senders'
import { postgresStore } from 'plugwire/durable/postgres'

const pool = new Pool({ max: 20, connectionTimeoutMillis: 4000 })

export const receiver = createReceiver({
  name: 'reports',
  sender: mushi,
  secret: process.env.MUSHI_PLUGIN_SECRET,
  store: postgresStore({ pool, transactional: true }),
  on: {
    'report.classified': (e, { tx }) =>
      tx.query('INSERT INTO reports VALUES ($1)', [e.data.report.id]),
  },
})
