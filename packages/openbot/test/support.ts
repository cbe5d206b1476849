import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { createHost } from '../src/host'

export const WHERE = { agentId: 'bot', channelId: 'c', threadId: 't' }

/** A plugin whose `wire` gets the builder and the context. */
export const plugin = (wire, fields = {}) => ({
  id: 'p',
  factory: (context) => (builder) => wire(builder, context),
  ...fields,
})

/** A handler that yields an event of each of these types. */
export const yielding = (...types) =>
  async function* () {
    for (const type of types) yield { type }
  }

export const throwing = (thrown) => () => {
  throw thrown
}

export const never = () => new Promise(() => {})

export async function collect(events) {
  const all = []
  for await (const event of events) all.push(event)
  return all
}

/** Starts a host with one agent. `run` and `types` leave out the run's brackets. */
export async function start(plugins, options = {}) {
  const logs = []
  const entries = [plugins]
    .flat()
    .map((one) => (one.plugin ? one : { plugin: one.factory ? one : plugin(one) }))
  const logger = { error: (fields, message) => logs.push({ message, ...fields }) }
  const host = await createHost({
    agents: [{ id: 'bot', plugins: entries }],
    logger,
    env: {},
    ...options,
  })
  onTestFinished(host.close)
  async function run(event = { type: 'go' }, where = {}) {
    const all = await collect(host.publish(event, { ...WHERE, ...where }))
    expect([all[0].type, all.at(-1).type]).toEqual(['agent:run:start', 'agent:run:end'])
    return all.slice(1, -1)
  }
  const types = async (...args) => (await run(...args)).map(({ type }) => type).join(' ')
  return { ...host, logs, run, types }
}

/** Matches an error with this code, whose message has this text. */
export const refusal = (code, text = '') =>
  expect.objectContaining({ code, message: expect.stringContaining(text) })

/** Makes a folder with these files, for one test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}
