import { startValetServer } from 'plugwire/browser/valet-testing'
import { createApp } from './app'
import { serve } from './serve'

const {
  VALET_JWT_SECRET: secret,
  VALET_COMPANY_API_KEY: companyApiKey,
  VALET_AGENT_UUID: agentId,
} = process.env
const { HOST = '127.0.0.1', PORT = '3000' } = process.env

const isLive = secret && companyApiKey && agentId
if (!isLive)
  console.log(
    'Using a stand-in. For Valet, set VALET_JWT_SECRET, VALET_COMPANY_API_KEY and VALET_AGENT_UUID',
  )
const valet = isLive
  ? { secret, companyApiKey, agentId }
  : await startValetServer({ reply: (text) => `You said: ${text}` })
console.log(`Listening on ${(await serve(createApp(valet), Number(PORT), HOST)).url}`)
