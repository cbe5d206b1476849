import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { PlugwireError, reply } from '@plugwire/core'
import { expect, it } from 'vitest'
import { signed, spyReceiver } from './support/deliveries'

const root = new URL('../../../', import.meta.url)
const manifestOf = (folder) => JSON.parse(readFileSync(new URL(`${folder}/package.json`, root)))
const requireFrom = (folder) => createRequire(new URL(`${folder}/package.json`, root))

const entries = readdirSync(new URL('packages', root))
  .filter((name) => existsSync(new URL(`packages/${name}/package.json`, root)))
  .filter((name) => !manifestOf(`packages/${name}`).private)
  .flatMap((name) =>
    Object.keys(manifestOf(`packages/${name}`).exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => [name + subpath.slice(1), name]),
  )

it.each(entries)('plugwire/%s exports what its own package does', (entry, name) => {
  const own = requireFrom(`packages/${name}`)(`@plugwire/${entry}`)
  expect(Object.keys(requireFrom('.')(`plugwire/${entry}`))).toEqual(Object.keys(own))
})

it('has changesets that name packages and bumps', () => {
  const folder = new URL('.changeset/', root)
  const broken = readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .filter(
      (name) =>
        !/^---\n(['"]@plugwire\/\w+['"]: (major|minor|patch)\n)+---\n\n\S/.test(
          readFileSync(new URL(name, folder), 'utf8'),
        ),
    )
  expect(broken).toEqual([])
})

it('recognises replies and errors from a second copy of core', async () => {
  const other = requireFrom('.')('plugwire/core')
  expect(other.reply).not.toBe(reply)
  const { receiver, handler } = spyReceiver()
  handler.mockReturnValue(other.reply('hi'))
  expect((await receiver(await signed())).body).toBe('hi')
  expect(new other.PlugwireError('UNAVAILABLE', '') instanceof PlugwireError).toBe(true)
  expect(new Error('') instanceof PlugwireError).toBe(false)
  expect(new PlugwireError('UNAVAILABLE', '') instanceof class extends PlugwireError {}).toBe(false)
})
