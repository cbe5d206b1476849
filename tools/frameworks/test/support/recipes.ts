import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { sampleProject } from '../../../e2e/test/support/samples'

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url))

const page = readFileSync(join(PACKAGE, '../../docs/frameworks.md'), 'utf8')

/** The page's code blocks, by the file name in each one's first line. */
export const RECIPES = Object.fromEntries(
  [...page.matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code]) => {
    const name = /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1]
    if (!name) throw new Error(`A recipe must start with a comment that names its file:\n${code}`)
    return [name, code]
  }),
)

/** Gives a recipe with some of its text replaced. It throws if the page no longer has that text. */
export function changed(name, ...replacements) {
  return replacements.reduce((code, [before, after]) => {
    if (!code.includes(before)) throw new Error(`${name} no longer has: ${before}`)
    return code.replaceAll(before, after)
  }, RECIPES[name])
}

/** Makes a recipe's handler, which only logs, throw for an invoice whose id starts with "fails". */
export const failable = (code) => `${code}
const console = {
  log(label: string, id: string) {
    if (id.startsWith('fails')) throw new Error('The handler broke')
    globalThis.console.log(label, id)
  },
}`

/** Writes the page's receiver and these files, where they find Plugwire and the frameworks. */
export function writeProject(files) {
  const project = sampleProject(PACKAGE, {})
  const all = {
    'package.json': '{ "type": "module" }',
    'receiver.ts': failable(RECIPES['receiver.ts']),
    ...files,
  }
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(project.folder, name)), { recursive: true })
    writeFileSync(join(project.folder, name), text)
  }
  return project
}

/** The named recipes, as files for `writeProject`. */
export const recipes = (...names) => Object.fromEntries(names.map((name) => [name, RECIPES[name]]))
