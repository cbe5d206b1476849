// Serves the plugin by itself. Open the address for its installer.
import { serve } from '@plugwire/streamfox'
import { plugin } from './plugin'

const { PORT = 3000, HOST, PUBLIC_URL } = process.env
const server = await serve(plugin, { port: Number(PORT), hostname: HOST, publicURL: PUBLIC_URL })

console.log(`Listening on ${new URL('.', server.url)}\nInstall link: ${server.installURL}`)
