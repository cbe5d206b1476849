// Mounts the plugin under /films in an Express app.
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { createServer } from '@plugwire/streamfox'
import express from 'express'
import { plugin } from './plugin'

const app = express().use('/films', getRequestListener(createServer(plugin).fetch))

const { PORT = 3000, HOST = '127.0.0.1' } = process.env
const server = app.listen(Number(PORT), HOST, (error) => {
  if (error) throw error
  console.log(`Listening on http://${HOST}:${(server.address() as AddressInfo).port}/films`)
})
