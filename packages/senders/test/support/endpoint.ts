import { createHmac } from 'node:crypto'
import { createReceiver } from '@plugwire/core'

export const URL = 'https://shop.example/hook'

export const mac = (key, data, encoding, hash = 'sha256') =>
  createHmac(hash, key).update(data).digest(encoding)

export const secondsAgo = (seconds = 0) => `${Math.floor(Date.now() / 1000) - seconds}`

/** A receiver that records its events and its log. `handle` runs after an event is recorded. */
export function endpoint(sender, secret, { handle, ...options } = {}) {
  const seen = []
  const logged = []
  const log = (...parts) => logged.push(JSON.stringify(parts))
  const receiver = createReceiver({
    sender,
    secret,
    logger: { warn: log, error: log },
    on: {
      '*'(event) {
        seen.push(event)
        return handle?.(event)
      },
    },
    ...options,
  })
  const send = (request) => receiver({ url: URL, method: 'POST', headers: {}, ...request })
  /** Sends the requests in turn. */
  async function statuses(...requests) {
    const found = []
    for (const request of requests) found.push((await send(request)).status)
    return found
  }
  return { send, statuses, seen, log: () => logged.join('\n') }
}

/** A handler that fails the first time that an event fits. */
export function failOnce(fits) {
  let hasFailed = false
  return (event) => {
    if (hasFailed || !fits(event)) return
    hasFailed = true
    throw new Error('The first try fails')
  }
}
