import { fork } from 'node:child_process'
import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import { connect } from 'node:net'
import { interleave, median, printTable, ratio } from './measure.js'
import { payload, SECRET } from './payload.js'

const CONNECTIONS = 64
const BATCH = 4000
const ROUNDS = 21
const TEMPLATE = payload(1000, 'ID')

let ids = 0

/** Signed ahead of the clock, so that the load costs far less than the server. */
function request() {
  const body = TEMPLATE.replace('ID', `evt_${`${ids++}`.padStart(24, '0')}`)
  const time = Math.floor(Date.now() / 1000)
  const signature = createHmac('sha256', SECRET).update(`${time}.${body}`).digest('hex')
  const head = [
    'POST / HTTP/1.1',
    'Host: localhost',
    'Content-Type: application/json',
    `Content-Length: ${body.length}`,
    `Stripe-Signature: t=${time},v1=${signature}`,
  ]
  return Buffer.from(`${head.join('\r\n')}\r\n\r\n${body}`)
}

/** Sends from the shared list, one request at a time, until it is empty. */
const drain = (socket, requests) =>
  new Promise((resolve, reject) => {
    const next = () => (requests.length ? socket.write(requests.pop()) : resolve())
    socket.removeAllListeners('data').on('data', (data) => {
      if (data.includes('{"ok":true}')) next()
      else if (!data.includes(' 200 ') && data.includes('HTTP/')) reject(new Error(`${data}`))
    })
    next()
  })

async function start(framework, way) {
  const server = fork(new URL('http-server.js', import.meta.url), [framework, way])
  const [port] = await once(server, 'message')
  const sockets = Array.from({ length: CONNECTIONS }, () =>
    connect({ port, host: '127.0.0.1', noDelay: true }),
  )
  let sent = 0
  const sample = async (size = BATCH) => {
    const requests = Array.from({ length: size }, request)
    sent += size
    const startedAt = performance.now()
    await Promise.all(sockets.map((socket) => drain(socket, requests)))
    return (size * 1000) / (performance.now() - startedAt)
  }
  const stop = async () => {
    server.send('count')
    const [handled] = await once(server, 'message')
    for (const socket of sockets) socket.destroy()
    server.disconnect()
    if (handled !== sent) throw new Error(`${framework} ${way} handled ${handled} of ${sent}`)
  }
  await sample(30_000)
  return { sample, stop }
}

/** Counts 1 KB deliveries per second over loopback, each server in a process of its own. */
export async function http() {
  const rows = []
  for (const Framework of ['Express', 'Fastify', 'Hono']) {
    const servers = []
    for (const way of ['plain', 'recipe', 'plugwire', 'forgetful'])
      servers.push([way, await start(Framework, way)])
    const contenders = Object.fromEntries(servers.map(([way, { sample }]) => [way, sample]))
    const { plain, recipe, plugwire, forgetful } = await interleave(contenders, ROUNDS)
    for (const [, { stop }] of servers) await stop()
    rows.push({
      Framework,
      Unverified: `${Math.round(median(plain))}/s`,
      "Stripe's recipe": ratio(recipe, plain).toFixed(2),
      Plugwire: ratio(plugwire, plain).toFixed(2),
      'Plugwire with no dedupe': ratio(forgetful, plain).toFixed(2),
    })
  }
  printTable('1 KB over HTTP: share of the unverified JSON route (higher is better)', rows)
}
