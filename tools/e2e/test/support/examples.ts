import { spawn } from 'node:child_process'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { listen } from './servers'

/** Starts an example in a process of its own, which ends with the test. */
export function spawnExample(name, env = {}, file = 'index.ts') {
  const child = spawn(process.execPath, ['--import', 'tsx', `src/${file}`], {
    cwd: fileURLToPath(new URL(`../../../../examples/${name}`, import.meta.url)),
    env: { PATH: process.env.PATH, PORT: '0', ...env },
  })
  onTestFinished(() => child.kill())
  return child
}

/** Starts an example's server and gives its port. */
export function startExample(name, env, file) {
  const child = spawnExample(name, env, file)
  const errors = text(child.stderr)
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (line) => {
      const port = /Listening on http:\/\/127.0.0.1:(\d+)/.exec(line)?.[1]
      if (port) resolve(Number(port))
    })
    child.on('exit', async () => reject(new Error(await errors)))
  })
}

/** A stand-in for a remote JSON API. `answer` gives `[status, body]` for each call. */
export async function standIn(answer) {
  const calls = []
  const port = await listen(async (request, response) => {
    const { method, url, headers } = request
    const call = { method, url, headers, body: JSON.parse((await text(request)) || 'null') }
    calls.push(call)
    const [status, body = {}] = answer(call, calls.length)
    response.writeHead(status).end(JSON.stringify(body))
  })
  return { url: `http://127.0.0.1:${port}`, calls }
}
