// Serves a dice module, and a page that hosts it for two players. There is no bundler.
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import express from 'express'

const { HOST = '127.0.0.1', PORT = '3000' } = process.env

const sdk = dirname(createRequire(import.meta.url).resolve('@plugwire/browser/tether'))
const pages = fileURLToPath(new URL('../public', import.meta.url))

const app = express()
// A sandboxed frame has no origin, so even its own module scripts are cross-origin to it.
app.use((_request, response, next) => {
  response.set('access-control-allow-origin', '*')
  next()
})
app.use('/plugwire', express.static(sdk))
app.use(express.static(pages))

const server = app.listen(Number(PORT), HOST, (error) => {
  if (error) throw error
  console.log(`Listening on http://${HOST}:${(server.address() as AddressInfo).port}`)
})
