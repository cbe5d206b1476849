import { SignJWT } from 'jose'
import { cookies } from 'next/headers'
import { required } from '../../../../env'

/** Mints the visitor's token. */
export async function GET(): Promise<Response> {
  // A random cookie stands in for your own sign-in. The id must be opaque, never an email.
  const jar = await cookies()
  const known = jar.get('visitor')?.value ?? ''
  const visitor = /^[\da-f-]{36}$/.test(known) ? known : crypto.randomUUID()
  jar.set('visitor', visitor, { httpOnly: true, sameSite: 'lax' })

  const company = required('VALET_COMPANY_API_KEY')
  const issuedAt = Math.floor(Date.now() / 1000)
  const jwt = new SignJWT({
    iss: company,
    aud: 'valet-sdk',
    company_api_key: company,
    agent_uuid: required('VALET_AGENT_UUID'),
    source_key: visitor,
    iat: issuedAt,
    exp: issuedAt + 15 * 60,
  })
  const key = new TextEncoder().encode(required('VALET_JWT_SECRET'))
  const token = await jwt.setProtectedHeader({ alg: 'HS256' }).sign(key)
  return new Response(token, { headers: { 'cache-control': 'no-store' } })
}
