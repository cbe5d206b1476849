import { ValetClient } from 'plugwire/browser/valet'

const valet = new ValetClient({
  agentId: 'your-agent-uuid',
  fetchJwt: async () => (await fetch('/api/valet/jwt')).text(),
})

const convo = await valet.openConvo(await valet.startSession())
convo.on('message', ({ message }) => console.log(message.from, message.content))
await convo.send('Where is my order?')
