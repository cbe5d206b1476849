import { randomUUID } from 'node:crypto'
import express, { type Express } from 'express'
import { SignJWT } from 'jose'

export interface Valet {
  url?: string
  secret: string
  companyApiKey: string
  agentId: string
}

/** Mints the page's tokens. The secret stays here. */
export function createApp({ url, secret, companyApiKey, agentId }: Valet): Express {
  const app = express()
  app.get('/api/config', (_request, response) => response.json({ baseUrl: url, agentId }))
  app.get('/api/jwt', async (request, response) => {
    // Use your own sign-in's id here. It must be opaque, and never an email.
    const user = /\buser=([\da-f-]{36})/.exec(request.headers.cookie ?? '')?.[1] ?? randomUUID()
    const claims = {
      iss: companyApiKey,
      aud: 'valet-sdk',
      company_api_key: companyApiKey,
      agent_uuid: agentId,
      source_key: user,
    }
    const jwt = new SignJWT(claims)
      .setProtectedHeader({ alg: 'HS256' })
      .setIssuedAt()
      .setExpirationTime('15m')
    response
      .cookie('user', user, { httpOnly: true, sameSite: 'lax' })
      .set('cache-control', 'no-store')
    response.type('text').send(await jwt.sign(Buffer.from(secret)))
  })
  return app
}
