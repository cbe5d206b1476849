import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { folderWith } from '../../e2e/test/support/cli'
import { commandBreaks, readCommands } from '../src/command.js'
import { HERE, loaderOf, ROOT, readJson, releases } from '../src/paths.js'
import { reportApi } from '../src/report.js'
import { typeBreaks } from '../src/types.js'

const timeout = 120_000

/** Types that only programs make, so that today's may accept more. */
const inputs = ['ReceiverOptions', 'PluginHandlerOptions']

/** Types that only Plugwire makes, so that today's may offer more. */
const outputs = ['StripeSender']

/**
 * Generic functions with conditional types that the compiler can't relate while they are generic.
 * The released samples and `tools/e2e/types` check what they infer.
 */
const erased = [
  'createPlugin in atlas',
  'definePlugin in atlas',
  'createReceiver in core',
  'createPluginHandler in core',
]

describe.each(releases())('the API of %s', (_release, folder) => {
  const values = readJson(folder, 'exports.json')

  it.each(Object.entries(values))('has every value of %s', (entry, names) => {
    expect(Object.keys(loaderOf(ROOT)(entry))).toEqual(expect.arrayContaining(names))
  })

  it('has every type, and each still fits', { timeout }, () => {
    const folders = { released: join(folder, 'types'), today: join(ROOT, 'dist') }
    const entries = Object.keys(values)
    expect(typeBreaks({ ...folders, entries, inputs, outputs, erased })).toEqual([])
  })

  it('has every command and flag', () => {
    expect(commandBreaks(readJson(folder, 'command.json'), readCommands(ROOT))).toEqual([])
  })
})

it("has today's API on record. If the change is meant, run npm run api", { timeout }, () => {
  const folder = join(HERE, 'api')
  const recorded = readdirSync(folder).map((name) => [
    name,
    readFileSync(join(folder, name), 'utf8'),
  ])
  expect(reportApi()).toEqual(Object.fromEntries(recorded))
})

it('tells a change that breaks a type from one that adds to it', { timeout }, () => {
  const CHANGES = {
    export: ['export const a: 1, b: 1', 'export const a: 1'],
    option: [
      'export function f(o: { a?: 1; b?: 1 }): void',
      'export function f(o: { a?: 1 }): void',
    ],
    nested: ['export const f: () => Promise<{ a?: 1 }[]>', 'export const f: () => Promise<{}[]>'],
    parameter: ['export function f(a?: 1): void', 'export function f(): void'],
    required: ['export function f(o: { a?: 1 }): void', 'export function f(o: { a: 1 }): void'],
    result: ['export function f(): string', 'export function f(): string | null'],
    method: ['export interface S { a(): void }', 'export interface S { a(): void; b(): void }'],
    generic: ['export type G<A, B = 1> = [A]', 'export type G<A> = [A]'],
    valueOnly: ['export class C { a: 1 }', 'export interface C { a: 1 }'],
    added: [
      'export function f(o: { a?: 1 }): { b: 1 }',
      'export function f(o: { a?: 1 | 2; c?: 1 }, d?: 1): { b: 1; e: 1 }; export const g: 1',
    ],
  }
  const files = Object.entries(CHANGES).flatMap(([entry, [before, after]]) => [
    [`released/${entry}.d.ts`, before],
    [`today/${entry}.d.ts`, after],
  ])
  const folder = folderWith({ ...Object.fromEntries(files), 'released/entry.d.ts': 'export {}' })
  const entries = [...Object.keys(CHANGES), 'entry']
  const breaks = typeBreaks({
    released: join(folder, 'released'),
    today: join(folder, 'today'),
    entries,
  })
  const broken = new Set(breaks.map((text) => /^(?:\w+ in )?(\w+)/.exec(text)[1]))
  expect(broken).toEqual(new Set(entries.filter((entry) => entry !== 'added')))
})

it('tells a change that breaks a command line from one that adds to it', () => {
  const flag = (value, required = false) => ({ value, required })
  const send = { arguments: ['optional'], flags: { '--to': flag('one'), '--json': flag('none') } }
  const breaksOf = (changed) => commandBreaks({ send }, { send: { ...send, ...changed } })

  expect(commandBreaks({ send }, {})).toEqual(['send is gone'])
  expect(breaksOf({ flags: { ...send.flags, '--new': flag('one') } })).toEqual([])
  expect(breaksOf({ arguments: [] })).toEqual(['send: an argument is gone'])
  expect(breaksOf({ arguments: ['required'] })).toEqual(['send: an argument is now required'])
  expect(breaksOf({ flags: { '--to': flag('none'), '--new': flag('one', true) } })).toEqual([
    'send: --to takes another kind of value',
    'send: --json is gone',
    'send: --new is now required',
  ])
})
