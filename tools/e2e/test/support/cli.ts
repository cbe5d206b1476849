import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { SECRET } from './deliveries'

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url))
export const BIN = join(ROOT, 'packages/cli/dist/bin.js')

/** Each way that an editor or a shell may save a text. */
export const SAVED = Object.entries({
  'UTF-8': (content) => content,
  'UTF-8 with a mark': (content) => `\uFEFF${content}`,
  'UTF-16': (content) => Buffer.from(`\uFEFF${content}`, 'utf16le'),
  'UTF-16, big-endian': (content) => Buffer.from(`\uFEFF${content}`, 'utf16le').swap16(),
  CRLF: (content) => content.replace(/\r?\n/g, '\r\n'),
})

/** A folder with these files, until the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content, { mode: 0o755 })
  }
  return folder
}

/** The same, where `plugwire` can be imported. */
export function projectWith(files) {
  const folder = folderWith(files)
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(ROOT, join(folder, 'node_modules/plugwire'), 'junction')
  return folder
}

function start(args, { cwd = folderWith(), env = {}, bin = BIN }) {
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    env: { PATH: process.env.PATH, PLUGWIRE_SECRET: SECRET, ...env },
  })
  onTestFinished(() => child.kill())
  return child
}

/** Runs the built command. `args` is a list, or a text with no spaces in an argument. */
export async function plugwire(args, options = {}) {
  const list = Array.isArray(args) ? args : args.split(' ')
  const child = start(list, options)
  child.stdin.end(options.input)
  const [out, err, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ])
  return { code, out, err, json: list.includes('--json') && out ? JSON.parse(out) : undefined }
}

/** Runs `plugwire dev` until the test ends. */
export function startDev(args = [], options = {}) {
  const child = start(options.bin ? args : ['dev', ...args], options)
  const errors = text(child.stderr)
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (line) => {
      const [url, origin, token] = /(http:\S+)\/#token=(\S+)/.exec(line) ?? []
      if (url) resolve({ url, origin, token, child })
    })
    child.on('exit', async () => reject(new Error(await errors)))
  })
}

/** Runs `plugwire inbox open` until the test ends. */
export const startInboxPage = (args, options = {}) =>
  startDev(['inbox', 'open', ...args], { bin: BIN, ...options })

export const hookAt = (port) => `http://127.0.0.1:${port}/hook`
