import { fork } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { bundleWorker, freePort, startWorkers } from '@plugwire/servers'
import { BACKENDS } from './backends.js'
import { SECRET } from './sender.js'

const RECEIVERS = 3

/** Starts a backend's receivers and workers. Gives the receivers' ports and every process. */
export async function startFleet(settings) {
  const { receivers = RECEIVERS, workers = 0, isOnWorkers } = BACKENDS[settings.backend]
  if (isOnWorkers) return startIsolates(settings)

  const ports = new Set()
  while (ports.size < receivers) ports.add(await freePort())
  const nodes = [...ports, ...Array(workers)].map((port) =>
    processFor('node.js', { ...settings, port }),
  )
  await Promise.all(nodes.map((node) => node.start()))
  return { ports: [...ports], nodes, stop: () => Promise.all(nodes.map((node) => node.kill())) }
}

/** A program of this folder, which can be started and killed again and again. */
export function processFor(program, settings) {
  let child
  return {
    start() {
      child = fork(new URL(program, import.meta.url), [JSON.stringify(settings)], {
        execArgv: [],
      })
      return new Promise((resolve, reject) => {
        child.on('message', resolve).on('exit', () => reject(new Error('A process did not start')))
      })
    },
    /** Gives the id that the process had. One that died by itself is a failure of the drill. */
    async kill() {
      if (child.exitCode !== null) throw new Error('A receiver or worker crashed')
      if (child.kill('SIGKILL')) await once(child, 'exit')
      return child.pid
    },
  }
}

const WORKER = `
  import { createReceiver, fetchHandler } from '@plugwire/core'
  import { mushi } from '@plugwire/core/senders'
  import { d1Store } from '@plugwire/durable/sqlite'

  let hook
  export default {
    fetch(request, env) {
      hook ??= fetchHandler(createReceiver({
        name: 'drill',
        sender: mushi,
        secret: env.SECRET,
        store: () => d1Store({ db: env.DB }),
        on: { '*': async (e) => (await env.LEDGER.fetch('http://ledger/' + e.deliveryId)).text() },
      }))
      return hook(request)
    },
  }`

/** Three Workers on one D1 database. */
async function startIsolates({ ledger }) {
  const script = await bundleWorker(WORKER, fileURLToPath(new URL('.', import.meta.url)))
  function LEDGER({ url }) {
    appendFileSync(ledger, `ran ${new URL(url).pathname.slice(1)} 0 ${Date.now()}\n`)
    return new Response()
  }
  const names = Array.from({ length: RECEIVERS }, (_, n) => `receiver-${n}`)
  const miniflare = await startWorkers(
    ...names.map((name) => ({
      name,
      script,
      bindings: { SECRET },
      d1Databases: { DB: 'shared' },
      serviceBindings: { LEDGER },
      unsafeDirectSockets: [{ host: '127.0.0.1' }],
    })),
  )
  const urls = await Promise.all(names.map((name) => miniflare.unsafeGetDirectURL(name)))
  return { ports: urls.map((url) => url.port), nodes: [], stop: () => miniflare.dispose() }
}
