// `npm run dev`: opens the local page on the examples. Further arguments go to `plugwire dev`.
import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { join } from 'node:path'
import { root } from './workspace.mjs'

const secret = randomUUID()
const children = []
process.on('exit', () => {
  for (const child of children) child.kill()
})
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit())

function start(folder, args, stdout) {
  const env = {
    ...process.env,
    PORT: '0',
    HOST: '127.0.0.1',
    PLUGWIRE_SECRET: secret,
    TETHER_WEBHOOK_SECRET: secret,
  }
  const options = { cwd: join(root, 'examples', folder), env, stdio: ['ignore', stdout, 'inherit'] }
  children.push(
    spawn(process.execPath, args, options).on('exit', (code) => process.exit(code ?? 1)),
  )
  return children.at(-1)
}

async function addressOf(example) {
  const [line] = await once(
    start(example, ['--import', 'tsx', 'src/index.ts'], 'pipe').stdout,
    'data',
  )
  return /http:\S+/.exec(line)[0]
}

const [backend, dice] = await Promise.all(['tether-express', 'tether-dice'].map(addressOf))
const args = [
  ...['--to', `${backend}/tether/webhook`, '--module', `${dice}/dice.html`],
  ...['--agent', 'AGENT.md', '--plugin', 'src/commands.ts', 'src/todo.ts'],
]
start(
  'openbot-todo',
  [join(root, 'packages/cli/dist/bin.js'), 'dev', ...args, ...process.argv.slice(2)],
  'inherit',
)
