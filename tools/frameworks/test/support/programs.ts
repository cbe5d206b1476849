import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll } from 'vitest'
import { SECRET } from './deliveries'
import { writeProject } from './recipes'

// Only these are passed on, so that a program sees neither a real secret nor Vitest's NODE_ENV.
const { PATH, HOME, TMPDIR, SYSTEMROOT } = process.env
const ENV = {
  ...{ PATH, HOME, TMPDIR, SYSTEMROOT },
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  VERCEL_TELEMETRY_DISABLED: '1',
}

/** Starts a program, and gathers all that it prints. */
export function run(folder, args, { env, command = process.execPath } = {}) {
  const child = spawn(command, args, { cwd: folder, env: { ...ENV, ...env } })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text
    })
  }
  const ended = once(child, 'close').then(([status]) => ({ status, output }))
  return { child, ended, log: () => output }
}

/** Starts a server with the secret set, and waits for it to print its port. */
export async function startServer(folder, args, { env, command } = {}) {
  const { child, ended, log } = run(folder, args, {
    command,
    env: { STRIPE_WEBHOOK_SECRET: SECRET, ...env },
  })
  const port = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const found = /(?:127\.0\.0\.1:|port: )(\d+)\D/.exec(log())
      if (found) resolve(found[1])
    })
    ended.then(() => reject(new Error(`The server ended:\n${log()}`)), reject)
  })
  const stop = () => {
    child.kill()
    return ended
  }
  return { url: `http://127.0.0.1:${port}/hook`, log, stop }
}

/** Compiles a project's `main.ts`, and leaves the packages that it imports to the runtime. */
export async function compile(folder, alias) {
  const outfile = join(folder, 'main.js')
  await build({
    entryPoints: [join(folder, 'main.ts')],
    absWorkingDir: folder,
    outfile,
    alias,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  })
  return outfile
}

/** Code for a `main.ts`, which serves a Node request listener on loopback. */
export const listen = (listener) => `
  import { createServer } from 'node:http'
  const server = createServer(${listener})
  server.listen(0, '127.0.0.1', () => console.log(server.address()))`

/** Serves a project during the enclosing suite. By default its `main.ts` is run on Node. */
export function useServer(files, { alias, command, env, start } = {}) {
  const server = {}
  let project = null
  beforeAll(async () => {
    project = writeProject(files)
    const { folder } = project
    const started = start
      ? start(folder)
      : startServer(folder, [await compile(folder, alias)], { command, env })
    Object.assign(server, await started)
  })
  afterAll(async () => {
    await server.stop?.()
    project?.remove()
  })
  return server
}
