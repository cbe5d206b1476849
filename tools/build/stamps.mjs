// A stamp notes what a step last ran on, so that the step can be skipped while that is the same.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.mjs'

const FOLDER = join(root, 'node_modules/.cache/plugwire')

/** A digest of these files, and of all the files below these folders. Paths are from the root. */
export function digestOf(paths) {
  const hash = createHash('sha256')
  function add(path) {
    const found = statSync(join(root, path), { throwIfNoEntry: false })
    if (found?.isFile()) hash.update(`${path}\0`).update(readFileSync(join(root, path)))
    else if (found) for (const name of readdirSync(join(root, path))) add(join(path, name))
  }
  paths.forEach(add)
  return hash.digest('hex')
}

/** Gives a step's stamp, or '' if it has none. */
export const readStamp = (step) =>
  existsSync(join(FOLDER, step)) ? readFileSync(join(FOLDER, step), 'utf8') : ''

/** Sets a step's stamp. */
export function writeStamp(step, stamp) {
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(join(FOLDER, step), stamp)
}
