import { onTestFinished, vi } from 'vitest'
import { ValetClient } from '../src/valet'
import { startValetServer } from '../src/valet-testing'

/** It outlasts the client's longest wait, which faults in a row can reach on a busy machine. */
export const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 5 })

/** A stand-in, a convo on it, and a client for that convo's user. */
export async function setUp({ server: serverOptions, client: clientOptions }: never = {}) {
  const server = await startValetServer(serverOptions)
  onTestFinished(() => server.close())
  const fetchJwt = vi.fn(() => server.mintToken('user'))
  const { url: baseUrl, agentId } = server
  const valet = new ValetClient({ baseUrl, agentId, fetchJwt, ...clientOptions })
  const convoId = server.createConvo('user')

  const open = async (id = convoId) => {
    const convo = await valet.openConvo({ convoId: id })
    onTestFinished(() => convo.close())
    const heard = {}
    const order = []
    for (const name of [
      'message',
      'ready',
      'closed',
      'error',
      'typing',
      'convo_state',
      'turn_done',
    ]) {
      heard[name] = []
      convo.on(name, (event) => {
        heard[name].push(event)
        order.push(event.message?.content ?? name)
      })
    }
    const texts = () => heard.message.map(({ message }) => message.content)
    return { convo, heard, order, texts }
  }
  const count = (route) => server.requests.filter((request) => request.route === route).length
  return { server, valet, fetchJwt, convoId, open, count }
}

/** Mulberry32, so that a failure can be run again. */
export function seeded(seed) {
  let state = seed
  return () => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
}
