import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/**
 * Stands between a client and a loopback server, to count round trips and to play a bad network.
 * `hang` holds all traffic until `resume`. `abandon` silences the open connections for good.
 */
export async function startProxy(target) {
  const sockets = new Set()
  let isHanging = false
  let roundTrips = 0

  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port: target, host: '127.0.0.1', noDelay: true })
    let speaker
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from)
      from.on('data', (chunk) => {
        if (from === client && speaker !== client) roundTrips++
        speaker = from
        to.write(chunk)
      })
      from.on('error', () => {})
      from.on('close', () => {
        sockets.delete(from)
        to.destroy()
      })
      if (isHanging) from.pause()
    }
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')

  return {
    port: server.address().port,
    roundTrips: () => roundTrips,
    hang() {
      isHanging = true
      for (const socket of sockets) socket.pause()
    },
    resume() {
      isHanging = false
      for (const socket of sockets) socket.resume()
    },
    abandon() {
      for (const socket of sockets) socket.removeAllListeners('data').resume()
    },
    stop() {
      for (const socket of sockets) socket.destroy()
      server.close()
    },
  }
}
