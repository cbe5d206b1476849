import { serve } from 'plugwire/streamfox'
import { plugin } from './plugin'

const { HOST, PORT = '3000' } = process.env
const { url } = await serve(plugin, { hostname: HOST, port: Number(PORT) })
console.log(`Listening on ${new URL('.', url)}, where the installer is`)
