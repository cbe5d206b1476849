import { fork } from 'node:child_process'
import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import { connect } from 'node:net'
import { interleave, median, printTable, ratio } from './measure.js'
import { payload, SECRET } from './payload.js'

const CONNECTIONS = 64
const BATCH = 4000
const ROUNDS = 21
const WAYS = {
  recipe: "Stripe's recipe",
  plain: 'Unverified',
  plugwire: 'Plugwire',
  forgetful: 'Plugwire with no dedupe',
}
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
  const ask = async () => {
    server.send('usage')
    return (await once(server, 'message'))[0]
  }
  const sample = async (size = BATCH) => {
    const requests = Array.from({ length: size }, request)
    const before = await ask()
    const startedAt = performance.now()
    await Promise.all(sockets.map((socket) => drain(socket, requests)))
    const perSecond = (size * 1000) / (performance.now() - startedAt)
    const { handled, cpuUs } = await ask()
    if (handled - before.handled !== size) throw new Error(`${framework} ${way} lost deliveries`)
    return { perSecond, cpuUs: (cpuUs - before.cpuUs) / size }
  }
  const stop = () => {
    for (const socket of sockets) socket.destroy()
    server.disconnect()
  }
  await sample(30_000)
  return { sample, stop }
}

const sum = (values) => values.reduce((total, value) => total + value, 0)

/** Sends 1 KB deliveries over loopback, to servers that each have a process of their own. */
export async function http(frameworks = ['Express', 'Fastify', 'Hono']) {
  const cpuRows = []
  const rateRows = []
  for (const Framework of frameworks) {
    const servers = []
    for (const way of Object.keys(WAYS)) servers.push([way, await start(Framework, way)])
    const contenders = Object.fromEntries(servers.map(([way, { sample }]) => [way, sample]))
    const samples = await interleave(contenders, ROUNDS)
    for (const [, { stop }] of servers) stop()

    const of = (way, field) => samples[way].map((sample) => sample[field])
    const cells = (figureOf) =>
      Object.fromEntries(
        Object.entries(WAYS)
          .filter(([way]) => way !== 'recipe')
          .map(([way, title]) => [title, figureOf(way).toFixed(2)]),
      )
    // A total and not a median, which would leave out the rare full garbage collection.
    const cpuOf = (way) => sum(of(way, 'cpuUs')) / ROUNDS
    cpuRows.push({
      Framework,
      [WAYS.recipe]: `${cpuOf('recipe').toFixed(1)} µs`,
      ...cells((way) => cpuOf(way) / cpuOf('recipe')),
    })
    rateRows.push({
      Framework,
      [WAYS.recipe]: `${Math.round(median(of('recipe', 'perSecond')))}/s`,
      ...cells((way) => ratio(of(way, 'perSecond'), of('recipe', 'perSecond'))),
    })
  }
  printTable("1 KB over HTTP: the server's CPU time over the recipe's (lower is better)", cpuRows)
  printTable("1 KB over HTTP: deliveries a second over the recipe's (higher is better)", rateRows)
}
