import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** This package's folder. */
export const HERE = fileURLToPath(new URL('..', import.meta.url))

/** The repository's root. */
export const ROOT = join(HERE, '../..')

/** Each release on record, as its name and its folder. */
export const releases = () =>
  readdirSync(join(HERE, 'releases')).map((name) => [name, join(HERE, 'releases', name)])

/** Reads the JSON file at a path, which may be given in parts. */
export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

/** A built checkout's entry points, such as `core/node`. */
export const entriesOf = (checkout) =>
  Object.keys(readJson(checkout, 'package.json').exports)
    .filter((subpath) => !['.', './package.json'].includes(subpath))
    .map((subpath) => subpath.slice(2))

/** Gives a function that loads an entry point from a built checkout. */
export const loaderOf = (checkout) => (entry) =>
  createRequire(join(checkout, 'package.json'))(`plugwire/${entry}`)
