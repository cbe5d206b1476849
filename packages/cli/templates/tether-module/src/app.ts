import express, { type Express } from 'express'
import { createReceiver } from 'plugwire/core'
import { tether } from 'plugwire/core/senders'
import { expressMiddleware } from 'plugwire/express'

/** The module's backend. */
export function createApp(secret: string | undefined, notify: (text: string) => unknown): Express {
  const receiver = createReceiver({
    sender: tether,
    secret,
    on: { 'session:created': ({ data }) => notify(`A session of ${data.participants.length}`) },
  })
  return express().post('/hook', expressMiddleware(receiver))
}
