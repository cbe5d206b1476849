import { request } from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { onTestFinished } from 'vitest'

/** Posts exactly these headers. With `chunks`, the body goes out chunked, a packet each. */
export async function post(port, { headers, rawBody, chunks, path = '/hook' }) {
  const outgoing = request({ host: '127.0.0.1', port, path, method: 'POST', headers })
  const answered = new Promise((resolve, reject) => {
    outgoing.on('response', resolve).on('error', reject)
  })
  for (const chunk of chunks ?? []) {
    outgoing.write(chunk)
    await sleep(2)
  }
  outgoing.end(chunks ? undefined : rawBody)
  const response = await answered
  return { status: response.statusCode, headers: response.headers, text: await text(response) }
}

/** Sends a request's head and leaves the body to the test. */
export function openRequest(port, headers) {
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  onTestFinished(() => socket.destroy())
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
  socket.write(`POST /hook HTTP/1.1\r\nHost: localhost\r\n${lines.join('')}\r\n`)
  const status = new Promise((resolve) => {
    socket.once('data', (data) => resolve(Number(String(data).split(' ')[1])))
  })
  return { socket, status }
}

/** Calls a Lambda handler with the event that this gateway version makes of a request. */
export async function invoke(handler, version, { headers, rawBody }) {
  const lists = Object.entries(headers).map(([name, value]) => [name, [value].flat()])
  const mapped = (pick) => Object.fromEntries(lists.map(pick))
  const isBase64Encoded = typeof rawBody !== 'string'
  const result = await handler({
    body: (isBase64Encoded ? Buffer.from(rawBody).toString('base64') : rawBody) || null,
    isBase64Encoded,
    ...(version === 1
      ? {
          headers: mapped(([name, values]) => [name, values.at(-1)]),
          multiValueHeaders: mapped((entry) => entry),
        }
      : { headers: mapped(([name, values]) => [name.toLowerCase(), values.join()]) }),
  })
  return { status: result.statusCode, headers: result.headers, text: result.body }
}

/** An answer in brief: `200`, or `401 BAD_SIGNATURE`. */
export const brief = ({ status, text }) =>
  status < 300 ? `${status}` : `${status} ${JSON.parse(text).error?.code}`
