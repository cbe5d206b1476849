import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { BIN, folderWith, plugwire } from '../support/cli'
import { drain, inboxWith, MIXED, runSql, store } from '../support/inbox'

vi.setConfig({ testTimeout: 60_000 })

const run = (file, args) => plugwire(['inbox', ...args.split(' '), '--file', file])
const idsOf = async (file, args) =>
  (await run(file, `list --json ${args}`.trim())).json.items.map(({ id }) => id)

it('lists newest first, by each filter', async () => {
  const { file } = await inboxWith(MIXED)
  runSql(file, 'UPDATE plugwire_inbox SET received_at = received_at - 3 * 3600000 WHERE id < 3')
  expect(await idsOf(file, '--status failed --event invoice.paid')).toEqual(['4', '1'])
  expect(await idsOf(file, '--since 2h')).toEqual(['5', '4', '3'])
  expect(await idsOf(file, '--since 2001-01-01T00:00+02:00 --delivery-id d-2')).toEqual(['2'])
  const { out } = await run(file, 'list --limit 2')
  expect(out).toMatch(/^5 +done +\S+Z +1 +user\.created +d-5\n4 +failed/m)
  expect(out).toContain('newest 2')
  expect(out).toContain('0 waiting, 0 running, 2 done, 3 failed')
})

it('lists and discards more than one page', async () => {
  const { inbox, file } = await inboxWith([])
  await store(inbox, Array(1200).fill(['ping']))
  expect(new Set(await idsOf(file, '--limit 1100')).size).toBe(1100)
  expect((await run(file, 'discard --status waiting --yes --json')).json.count).toBe(1200)
})

it('shows attempts and payloads, and lets none of their text control the terminal', async () => {
  const attack = '\u001b[2J\u009b1m\r\u202e\nforged'
  const { file } = await inboxWith([[`a${attack}`, { error: `b${attack}` }]])
  const [list, show, json] = await Promise.all(
    ['list', 'show 1', 'show 1 --json'].map((args) => run(file, args)),
  )
  for (const { out } of [list, show, json]) expect(out).not.toMatch(/[^\P{Cc}\n]|\u202e|^forged/mu)
  expect(show.out).toMatch(/^2\. \S+ +failed after .*\n +.*b\\u001b/m)
  expect(json.json.delivery.event.body).toEqual({ error: `b${attack}` })
  expect((await run(file, 'show 9')).err).toContain(`no delivery "9"`)
})

it('acts on the ids that it can, and names the others', async () => {
  const { inbox, file } = await inboxWith(MIXED)
  const { code, json } = await run(file, 'replay 1 9 2 2 --json')
  expect([code, json.count, json.refused.map(({ id }) => id)]).toEqual([1, 2, ['9']])
  expect((await run(file, 'discard 3')).out).toBe('Discarded 1 delivery.\n')
  expect(await inbox.counts()).toEqual({ waiting: 2, running: 0, done: 1, failed: 1 })
})

it.each([
  ['replay', 2],
  ['discard', 0],
])('needs --yes for a bulk %s with no terminal, and takes the failed', async (action, waiting) => {
  const { inbox, file } = await inboxWith(MIXED)
  const { code, err } = await run(file, action)
  expect(code).toBe(2)
  expect(err).toContain(`would ${action} 3 failed deliveries`)
  expect(await inbox.counts()).toMatchObject({ failed: 3 })
  expect((await run(file, `${action} --event invoice.paid --yes`)).out).toContain('2 failed')
  expect(await inbox.counts()).toEqual({ waiting, running: 0, done: 2, failed: 1 })
})

// util-linux's `script` gives the command a terminal.
describe.runIf(/util-linux/.test(`${spawnSync('script', ['-V']).stdout}`))('on a terminal', () => {
  async function ask(file) {
    const line = '"$NODE" "$BIN" inbox discard --file "$FILE"'
    const env = { PATH: process.env.PATH, NODE: process.execPath, BIN, FILE: file }
    const child = spawn('script', ['-qec', line, '/dev/null'], { env })
    onTestFinished(() => child.kill())
    let out = ''
    child.stdout.on('data', (chunk) => {
      out += chunk
    })
    await vi.waitFor(() => expect(out).toContain('discard 3 failed deliveries. Go ahead?'), 30_000)
    return async (answer) => {
      child.stdin.write(answer)
      return (await once(child, 'exit'))[0]
    }
  }

  it.each(['\n', '\u0003'])('takes %j for a no', async (keys) => {
    const { inbox, file } = await inboxWith(MIXED)
    expect(await (await ask(file))(keys)).toBe(1)
    expect(await inbox.counts()).toMatchObject({ failed: 3 })
  })

  it('leaves alone what failed, or was replayed, while it waited for the answer', async () => {
    const { inbox, file } = await inboxWith(MIXED)
    const answer = await ask(file)
    await store(inbox, [['late', { error: 'Also down' }]], 6)
    await drain(inbox)
    await inbox.replay('1')
    expect(await answer('y\n')).toBe(0)
    expect((await inbox.list()).items.map(({ id }) => id)).toEqual(['6', '5', '2', '1'])
  })
})

it.each([
  ['gone.db', 'There is no file gone.db'],
  ['.', 'is not a file'],
  ['empty.db', 'it is empty'],
  ['notes.txt', 'it is no SQLite file'],
  ['bare.db', "none of an inbox's tables"],
])('refuses --file %s, and changes nothing', async (name, message) => {
  const cwd = folderWith({ 'empty.db': '', 'notes.txt': 'plugwire_inbox_payloads' })
  runSql(join(cwd, 'bare.db'), 'PRAGMA user_version = 1')
  const contents = () => readdirSync(cwd).map((one) => [one, readFileSync(join(cwd, one), 'hex')])
  const before = contents()
  const { code, err } = await plugwire(['inbox', 'list', '--file', name], { cwd })
  expect(err).toContain(message)
  expect(code).toBe(2)
  expect(contents()).toEqual(before)
})

it.each([
  ['list', 'Say where the inbox is'],
  ['list --url=', 'is empty'],
  ['list --file a --name b', '--file goes with none'],
  ['discard --file a --event=', '--event is empty'],
  ['list --file a --status faild', 'Did you mean failed?'],
  ['list --file a --since 2', '--since must be'],
  ['list --file a --since 2026-02-30', '--since must be'],
  ['list --file a --limit 0', '--limit must be'],
  ['replay --file a --status waiting', "can't be replayed"],
  ['discard 1 --file a --event b', 'not both'],
  ['list --file redis://:hunter2@127.0.0.1', '--file takes a path'],
  ['redis://:hunter2@127.0.0.1', 'unknown command'],
])('explains the misuse in inbox %s', async (args, message) => {
  const { code, err } = await plugwire(`inbox ${args}`)
  expect(err).toContain(message)
  expect(err).not.toContain('hunter2')
  expect(code).toBe(2)
})
