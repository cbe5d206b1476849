import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { createServer } from 'node:net'

const START_MS = 60_000

// A signal would otherwise end this process with no `exit` event, and leave its servers running.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

/** A loopback port that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/**
 * Runs a server on a free port until `stop`, or until this process exits. `crash` ends it with no
 * time to save anything, and `start` brings it back on the same port and data.
 */
export async function runServer({ command, args, readyText, crashSignal, folder, user }) {
  const port = await freePort()
  let child

  const start = () =>
    new Promise((resolve, reject) => {
      child = spawn(command, args(port), { cwd: folder, ...user })
      let output = ''
      const fail = () => reject(new Error(`${command} did not start:\n${output}`))
      const timer = setTimeout(fail, START_MS)
      const read = (chunk) => {
        output = (output + chunk).slice(-10_000)
        if (!readyText.test(output)) return
        clearTimeout(timer)
        resolve()
      }
      child.stdout.on('data', read)
      child.stderr.on('data', read)
      child.on('error', reject).on('close', () => {
        clearTimeout(timer)
        fail()
      })
    })
  const crash = async () => {
    if (child.kill(crashSignal)) await once(child, 'exit')
  }
  const cleanUp = () => {
    child.kill(crashSignal)
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
    process.off('exit', cleanUp)
  }

  process.on('exit', cleanUp)
  await start()
  return { port, start, crash, stop: () => crash().then(cleanUp) }
}
