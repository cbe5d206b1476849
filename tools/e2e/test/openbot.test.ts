import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { sqliteStorage } from '@plugwire/openbot/host'
import Database from 'better-sqlite3'
import { expect, it, onTestFinished } from 'vitest'
import { spawnExample } from './support/examples'

function newFile() {
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return join(folder, 'bot.db')
}

it('holds a to-do conversation, and finds it again after a restart', {
  timeout: 60_000,
}, async () => {
  const TODO_DB = newFile()
  async function talk(...lines) {
    const child = spawnExample('openbot-todo', { TODO_DB })
    child.stdin.end(lines.join('\n'))
    const [output, errors] = await Promise.all([text(child.stdout), text(child.stderr)])
    expect(errors).toBe('')
    return output.split(/^— .*\n/m)
  }
  const list = '1. Buy milk\n2. Call the bank (urgent)\n2 to do.\n'
  expect(await talk('add Buy milk', 'new', 'Call the bank', 'y', 'list')).toEqual([
    '',
    `Added: Buy milk\nTitle?\nUrgent? (y/n)\nAdded: Call the bank\n${list}`,
  ])
  expect(await talk('done 1', 'list')).toEqual([
    `Added: Buy milk\nAdded: Call the bank\n${list}`,
    'Done: Buy milk\n1. Call the bank (urgent)\n1 to do.\n',
  ])

  const db = new Database(TODO_DB)
  const events = await sqliteStorage({ db }).getEvents({ channelId: 'home', threadId: 'terminal' })
  db.close()
  const at = events.findIndex(({ type }) => type === 'client:ui:widget:response')
  const meta = {
    agentId: 'openbot-todo',
    threadId: 'terminal',
    toolCallId: events[at + 1].meta.toolCallId,
  }
  expect(events.slice(at, at + 4)).toMatchObject([
    { data: { widgetId: 'new-todo', values: { title: 'Call the bank', isUrgent: true } } },
    { type: 'action:add_todo', meta },
    { type: 'action:add_todo:result', meta },
    { type: 'agent:output', meta },
  ])
})

it('loses no key when processes patch one file, on either driver', {
  timeout: 60_000,
}, async () => {
  const file = newFile()
  const script = (name, Driver) => `
    const storage = require('@plugwire/openbot/host').sqliteStorage({ db: new (${Driver})(process.argv[1]) })
    const patch = (n) => storage.patchChannelState({ channelId: 'c', state: { ['${name}' + n]: n } })
    ;(async () => { for (let n = 0; n < 100; n++) await patch(n) })()`
  const node24 = fileURLToPath(
    new URL('../../runtimes/node_modules/node24/bin/node', import.meta.url),
  )
  const run = (binary, ...args) =>
    promisify(execFile)(binary, ['-e', script(...args), file], {
      cwd: fileURLToPath(new URL('..', import.meta.url)),
    })
  await Promise.all([
    run(process.execPath, 'a', "require('better-sqlite3')"),
    run(process.execPath, 'b', "require('better-sqlite3')"),
    run(node24, 'c', "require('node:sqlite').DatabaseSync"),
  ])
  const db = new Database(file)
  const { state } = await sqliteStorage({ db }).getChannelDetails({ channelId: 'c' })
  db.close()
  expect(Object.keys(state)).toHaveLength(300)
})
