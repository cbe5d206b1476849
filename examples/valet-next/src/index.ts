// Builds and starts the app, against a stand-in unless VALET_JWT_SECRET is set.
// A real project needs no such file: `next dev` and `next start` do the job.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { startValetServer } from '@plugwire/browser/valet-testing'
import next from 'next'

const { HOST = '127.0.0.1', PORT = '3000' } = process.env
process.env.NEXT_TELEMETRY_DISABLED = '1'

if (!process.env.VALET_JWT_SECRET) {
  const valet = await startValetServer({ reply: (text) => `You said: ${text}` })
  Object.assign(process.env, {
    VALET_BASE_URL: valet.url,
    VALET_JWT_SECRET: valet.secret,
    VALET_COMPANY_API_KEY: valet.companyApiKey,
    VALET_AGENT_UUID: valet.agentId,
  })
}

const cli = createRequire(import.meta.url).resolve('next/dist/bin/next')
execFileSync(process.execPath, [cli, 'build'], { stdio: 'inherit' })

const app = next({ dev: false })
await app.prepare()
const server = createServer(app.getRequestHandler()).listen(Number(PORT), HOST)
await once(server, 'listening')
console.log(`Listening on http://${HOST}:${(server.address() as AddressInfo).port}`)
