import { ValetClient } from 'plugwire/browser/valet'
import { startValetServer } from 'plugwire/browser/valet-testing'

const server = await startValetServer({ reply: (text) => `You said: ${text}` })
const valet = new ValetClient({
  baseUrl: server.url,
  agentId: server.agentId,
  fetchJwt: () => server.mintToken('user-1'),
})

server.failNext('session', { status: 429, retryAfterSeconds: 2 })
await valet.startSession().catch((error) => console.log(error.retryAfterMs)) // 2000
await server.close()
