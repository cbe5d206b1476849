import { receiverFor } from './receiver'
import { listen } from './server'

const { PLUGWIRE_SECRET, HOST = '127.0.0.1', PORT = '3000' } = process.env
const { port } = await listen(receiverFor(PLUGWIRE_SECRET, console.log), Number(PORT), HOST)
console.log(`Listening on http://${HOST}:${port}/hook`)
