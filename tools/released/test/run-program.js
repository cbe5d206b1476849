// `node run-program.js <file>` runs a frozen program as it is written. Its fixed ports and remote
// hosts are swapped for the test's own servers, and it is sent a delivery if it can take one.
import { once } from 'node:events'
import { Server, Socket } from 'node:net'
import { pathToFileURL } from 'node:url'
import { loaderOf, ROOT } from '../src/paths.js'

const { redisPort, hosts, token, delivery } = JSON.parse(process.env.STAND_INS)

let server
const { listen } = Server.prototype
Server.prototype.listen = function onLoopback(...args) {
  server = this
  const callback = args.find((one) => typeof one === 'function')
  return listen.call(this, 0, '127.0.0.1', callback)
}

const { connect } = Socket.prototype
Socket.prototype.connect = function toOurRedis(...args) {
  const options = Array.isArray(args[0]) ? args[0][0] : args[0]
  if (options.port === 6379) Object.assign(options, { host: '127.0.0.1', port: redisPort })
  return connect.apply(this, args)
}

const { fetch } = globalThis
globalThis.fetch = async (given, init) => {
  if (given === '/api/valet/jwt') return new Response(token)
  const url = new URL(given)
  if (url.hostname === '127.0.0.1') return fetch(url, init)
  const standIn = Object.entries(hosts).find(([host]) => url.hostname.endsWith(host))
  if (!standIn) throw new Error(`There is no stand-in for ${url.hostname}`)
  return fetch(standIn[1] + url.pathname + url.search, init)
}

// What the programs `declare`.
globalThis.connect = () => ({ query: (sql) => ({ columns: ['sql'], rows: [{ sql }] }), close() {} })

const { receiver } = await import(pathToFileURL(process.argv[2]))

if (delivery) {
  const load = loaderOf(ROOT)
  const sender = load('core/senders')[delivery.sender]
  const { headers, rawBody } = await load('core/testing').createDelivery({ ...delivery, sender })
  if (receiver) console.log(JSON.stringify(await receiver({ headers, rawBody })))
  else {
    if (!server.listening) await once(server, 'listening')
    const url = `http://127.0.0.1:${server.address().port}/hook`
    console.log(await (await fetch(url, { method: 'POST', headers, body: rawBody })).text())
  }
}
console.log('The program ran.')
