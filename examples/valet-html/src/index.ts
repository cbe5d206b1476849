// Serves a chat page with no bundler, and the route that mints its tokens.
import { randomUUID } from 'node:crypto'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startValetServer } from '@plugwire/browser/valet-testing'
import express from 'express'
import { SignJWT } from 'jose'

const { env } = process
const { HOST = '127.0.0.1', PORT = '3000' } = env

const valet = env.VALET_JWT_SECRET
  ? {
      url: env.VALET_BASE_URL,
      secret: env.VALET_JWT_SECRET,
      companyApiKey: env.VALET_COMPANY_API_KEY,
      agentId: env.VALET_AGENT_UUID,
    }
  : await startValetServer({ reply: (text) => `You said: ${text}` })
const { url: baseUrl, secret, companyApiKey, agentId } = valet
if (!companyApiKey || !agentId) throw new Error('Set VALET_COMPANY_API_KEY and VALET_AGENT_UUID')

const app = express()
app.get('/api/valet/config', (_request, response) => response.json({ baseUrl, agentId }))
app.get('/api/valet/jwt', async (request, response) => {
  // A random cookie stands in for your own sign-in. The id must be opaque, never an email.
  const cookie = /\bvisitor=([\da-f-]{36})/.exec(request.headers.cookie ?? '')
  const visitor = cookie?.[1] ?? randomUUID()
  const token = await new SignJWT({
    company_api_key: companyApiKey,
    agent_uuid: agentId,
    source_key: visitor,
  })
    .setProtectedHeader({ alg: 'HS256' })
    .setIssuer(companyApiKey)
    .setAudience('valet-sdk')
    .setIssuedAt()
    .setExpirationTime('15m')
    .sign(new TextEncoder().encode(secret))
  response.cookie('visitor', visitor, { httpOnly: true, sameSite: 'lax' })
  response.set('cache-control', 'no-store').type('text').send(token)
})

const sdk = dirname(createRequire(import.meta.url).resolve('@plugwire/browser/valet'))
app.use('/plugwire', express.static(sdk))
app.use(express.static(fileURLToPath(new URL('../public', import.meta.url))))

const server = app.listen(Number(PORT), HOST, (error) => {
  if (error) throw error
  console.log(`Listening on http://${HOST}:${(server.address() as AddressInfo).port}`)
})
