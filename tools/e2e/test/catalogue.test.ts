import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as released from '@plugwire/core/senders'
import * as senders from '@plugwire/senders'
import { catalogue } from '@plugwire/senders/testing'
import { describe, expect, it } from 'vitest'
import { TABLE_FILE, tableSource } from '../../build/sender-table.mjs'
import { CATALOGUE_FILE, catalogueSource } from '../../build/vendors.mjs'
import { bundle } from './support/bundle'
import { ROOT } from './support/cli'

const NAMES = catalogue.map(({ sender }) => sender.name)
const NEED_JOSE = ['awsSns', 'fal', 'googlePubsub', 'netlify', 'paypal', 'qstash']

it('exports each sender of the catalogue under its name, and nothing else', () => {
  expect(NAMES).toHaveLength(50)
  expect({ ...senders }).toEqual(
    Object.fromEntries(catalogue.map(({ sender }) => [sender.name, sender])),
  )
})

it("exports core's own senders, not copies", () => {
  for (const [name, sender] of Object.entries(released))
    expect(Reflect.get(senders, name)).toBe(sender)
})

it('has the files that `npm run senders` would write', () => {
  expect(readFileSync(CATALOGUE_FILE, 'utf8')).toBe(catalogueSource())
  expect(readFileSync(TABLE_FILE, 'utf8')).toBe(tableSource(catalogue))
})

it.each([
  ['stripe', 4],
  ['standardWebhooks', 8],
])('has %s make %i attempts', (name, attempts) => {
  const { retries } = catalogue.find(({ sender }) => sender.name === name)
  expect(retries.gaps.length + 1).toBe(attempts)
})

it('names as evidence only a library that the tests install', () => {
  const installed = ['oracles', 'e2e'].flatMap((folder) => {
    const manifest = readFileSync(join(ROOT, 'tools', folder, 'package.json'), 'utf8')
    return Object.keys(JSON.parse(manifest).devDependencies)
  })
  const named = catalogue.flatMap(({ facts }) => facts.checkedAgainst.library ?? [])
  expect(installed).toEqual(expect.arrayContaining(named))
})

describe.each([
  ['@plugwire/senders', '@plugwire/core', '@plugwire/senders'],
  ['plugwire/senders', join(ROOT, 'dist/core.js'), join(ROOT, 'dist/senders.js')],
])("a receiver's bundle from %s", (_entry, core, entry) => {
  it.each(catalogue.map((one) => [one.sender.name, one]))(
    'has %s and no other sender, no samples, and no jose that it does not need',
    async (name, { exampleSecret, retries }) => {
      const { code, files } = await bundle(`
        export { createReceiver } from ${JSON.stringify(core)}
        export { ${name} } from ${JSON.stringify(entry)}`)
      // Many vendors' senders are made from this one.
      const isBase = (other) => other === 'standardWebhooks' && other !== name
      const bundled = NAMES.filter((other) => code.includes(`name:"${other}"`) && !isBase(other))
      expect(bundled).toEqual([name])
      for (const text of [exampleSecret, retries.summary]) expect(code).not.toContain(text)
      expect(code).not.toMatch(/sample/i)
      expect(files.some((file) => file.includes('/jose/'))).toBe(NEED_JOSE.includes(name))
    },
  )
})
