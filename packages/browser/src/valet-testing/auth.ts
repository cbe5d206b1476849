import { jwtVerify, SignJWT } from 'jose'

/** Who issues tokens, and for which agent. */
export interface Issuer {
  secret: string
  companyApiKey: string
  agentId: string
}

const AUDIENCE = 'valet-sdk'
const LIFE_SECONDS = 15 * 60

const keyOf = ({ secret }: Issuer): Uint8Array => new TextEncoder().encode(secret)

/** Signs a token as a company's backend would. */
export function mintToken(issuer: Issuer, sourceKey: string, claims?: object): Promise<string> {
  const iat = Math.floor(Date.now() / 1000)
  return new SignJWT({
    iss: issuer.companyApiKey,
    aud: AUDIENCE,
    company_api_key: issuer.companyApiKey,
    agent_uuid: issuer.agentId,
    source_key: sourceKey,
    iat,
    exp: iat + LIFE_SECONDS,
    ...claims,
  })
    .setProtectedHeader({ alg: 'HS256' })
    .sign(keyOf(issuer))
}

/** Gives the user of an `Authorization` header, or throws an error that names the fault. */
export async function authenticate(
  issuer: Issuer,
  authorization = '',
): Promise<{ user: string; expiresAt: number }> {
  const token = /^Bearer (\S+)$/i.exec(authorization)?.[1]
  if (!token) throw new Error('There is no Bearer token')
  const { payload } = await jwtVerify(token, keyOf(issuer), {
    algorithms: ['HS256'],
    audience: AUDIENCE,
    issuer: issuer.companyApiKey,
    requiredClaims: ['iat', 'exp'],
  })
  const { company_api_key: company, agent_uuid: agent, source_key: user, exp = 0 } = payload
  if (company !== issuer.companyApiKey) throw new Error('company_api_key is not the company key')
  if (agent !== issuer.agentId) throw new Error('agent_uuid is not this agent')
  if (typeof user !== 'string' || !user) throw new Error('source_key is missing')
  if (/\S@\S/.test(user)) throw new Error('source_key must be an opaque id, not an email')
  return { user, expiresAt: exp * 1000 }
}
