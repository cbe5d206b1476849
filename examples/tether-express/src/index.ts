// A Tether module's backend. It keeps a list of the latest sessions.
import type { AddressInfo } from 'node:net'
import { createReceiver } from '@plugwire/core'
import { tether } from '@plugwire/core/senders'
import { expressMiddleware } from '@plugwire/express'
import express from 'express'
import { z } from 'zod'

const { TETHER_WEBHOOK_SECRET, HOST = '127.0.0.1', PORT = '3000' } = process.env

const MAX_SESSIONS = 100
const sessions: { id: string; players: number }[] = []

const receiver = createReceiver({
  sender: tether,
  secret: TETHER_WEBHOOK_SECRET,
  schemas: {
    'session:created': z.object({
      moduleSessionId: z.string(),
      participants: z.array(z.unknown()),
    }),
  },
  on: {
    'session:created': ({ data }) => {
      sessions.unshift({ id: data.moduleSessionId, players: data.participants.length })
      sessions.splice(MAX_SESSIONS)
    },
  },
})

const app = express()
// The webhook comes before the parser, which would take the bytes that were signed.
app.post('/tether/webhook', expressMiddleware(receiver))
app.use(express.json())
app.get('/sessions', (_request, response) => response.json(sessions))

const server = app.listen(Number(PORT), HOST, (error) => {
  if (error) throw error
  console.log(`Listening on http://${HOST}:${(server.address() as AddressInfo).port}`)
})
