import { once } from 'node:events'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect } from 'vitest'
import { until } from './browser'
import { startDev } from './cli'

/** Runs `plugwire dev` until the test ends, and calls its routes as the page does. */
export async function connectToDev(args, options) {
  const dev = await startDev(args, options)
  async function call(path, body?, headers = { authorization: `Bearer ${dev.token}` }) {
    const options = { method: body ? 'POST' : 'GET', headers, agent: false }
    const sent = request(`${dev.origin}/api${path}`, options).end(JSON.stringify(body))
    const [response] = await once(sent, 'response')
    return { status: response.statusCode, body: await text(response) }
  }
  async function outcomeOf(path, body) {
    const started = await call(path, body)
    expect(started).toMatchObject({ status: 200, body: expect.stringMatching(/^\d+$/) })
    return until(async () => {
      const all = JSON.parse((await call('/deliveries')).body)
      const found = all.find(({ id }) => id === Number(started.body))
      expect(found.state).toMatch(/accepted|refused/)
      return found
    })
  }
  return { ...dev, call, outcomeOf }
}
