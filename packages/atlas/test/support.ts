import { expect, onTestFinished } from 'vitest'
import { createHost } from '../src/host'
import { createMockConnection, createMockExploreBackend } from '../src/testing'

export const plugin = (id, fields = {}) => ({
  id,
  version: '1.0.0',
  types: ['interaction'],
  ...fields,
})

export function datasource({ connection: own = {}, id = 'db', ...fields } = {}) {
  const mock = createMockConnection({ queryResult: { columns: ['n'], rows: [{ n: 1 }] } })
  const connection = { dbType: 'postgres', create: () => mock, ...own }
  return plugin(id, { types: ['datasource'], connection, mock, ...fields })
}

export function sandbox(id, own = {}) {
  const mock = createMockExploreBackend({ execResult: { stdout: id, stderr: '', exitCode: 0 } })
  return plugin(id, { types: ['sandbox'], sandbox: { create: () => mock, ...own }, mock })
}

export const action = (fields = {}) => ({
  name: 'send',
  description: 'Sends',
  actionType: 'mail:send',
  reversible: false,
  defaultApproval: 'auto',
  requiredCredentials: [],
  tool: { execute: (input) => ({ sent: input }) },
  ...fields,
})

/** Starts a host that closes with the test. Its `logs` are `[level, message, fields]`. */
export async function start(plugins, options = {}) {
  const logs = []
  const at = (level) => [level, (fields, message) => logs.push([level, message, fields])]
  const logger = Object.fromEntries(['debug', 'info', 'warn', 'error'].map(at))
  const host = await createHost({ plugins, logger, ...options })
  onTestFinished(host.close)
  return { ...host, logs }
}

/** Matches an error with this code, whose message has this text. */
export const refusal = (code, text = '') =>
  expect.objectContaining({ name: 'AtlasError', code, message: expect.stringContaining(text) })

export const never = () => new Promise(() => {})

export const throwing = (message) => () => {
  throw new Error(message)
}
