import { once } from 'node:events'
import { startValetServer } from '@plugwire/browser/valet-testing'
import open from 'open'
import { startAgents } from '../dev/agents'
import { startServer } from '../dev/server'
import { reasonOf } from '../errors'
import { NO_SECRET, toPort, toURL } from '../input'
import { print, warn } from '../output'
import { toPublicUrl } from '../senders/address'
import { profileOf } from '../senders/choose'
import { readCredentials, signingKeys } from '../senders/keys'

interface Options {
  sender?: string
  to?: string
  module?: string
  plugin?: string[]
  agent?: string
  port?: string
  open: boolean
  secret?: string
  privateKey?: string
  publicUrl?: string
}

/** `plugwire dev`. It runs until it is interrupted. */
export async function dev(options: Options): Promise<void> {
  const { to = 'http://127.0.0.1:3000/hook', module } = options
  const port = toPort(options.port)
  const chosen = await profileOf(options.sender ?? (module ? 'tether' : 'mushi'))
  const publicUrl = toPublicUrl(options.publicUrl)
  const defaults = {
    sender: chosen.name,
    to: toURL(to, '--to').href,
    module: module ? toURL(module, '--module').href : '',
  }
  const credentials = await readCredentials(options)
  // A key that does not fit the sender that was named is wrong use, and is reported at once.
  if (options.sender && credentials.privateKey) await signingKeys(chosen, credentials)
  const agents = await startAgents(options.plugin ?? [], options.agent)
  // Frequent pings let the page notice a stalled stream in seconds.
  const valet = await startValetServer({
    reply: (text) => `You said: ${text}`,
    pingIntervalMs: 1000,
  })
  const url = await startServer({ port, chosen, credentials, publicUrl, defaults, agents, valet })

  // A plugin's stray failure must not end the session.
  process
    .removeAllListeners('uncaughtException')
    .on('uncaughtException', (error) => warn(`Uncaught: ${Object(error).stack ?? reasonOf(error)}`))
  if (!credentials.secret && !credentials.privateKey)
    warn(`${NO_SECRET}. Until then, nothing can be signed.`)
  print('Plugwire is at ', ['bold', url])
  print(['dim', 'Whoever has this address can sign deliveries. Ctrl+C stops it.'])
  if (options.open && process.stdout.isTTY)
    open(url).catch(() => warn('No browser could be opened.'))
  await Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)))
  await Promise.all([agents.host.close(), valet.close()])
}
