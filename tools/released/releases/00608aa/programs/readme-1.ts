import express from 'express'
import { createReceiver } from 'plugwire/core'
import { mushi } from 'plugwire/core/senders'
import { expressMiddleware } from 'plugwire/express'

const receiver = createReceiver({
  sender: mushi,
  secret: process.env.PLUGWIRE_SECRET,
  on: {
    'report.classified': (e) => console.log(e.data.classification.severity),
  },
})

express().post('/hook', expressMiddleware(receiver)).listen(3000)
