// `node tools/released/src/record.js <built checkout>` records a release: its types, its command,
// the samples in its docs, and data that its own code writes. It needs redis-server and pg_dump.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import ts from 'typescript'
import { formatCommands, readCommands } from './command.js'
import { entriesOf, HERE, loaderOf } from './paths.js'
import { writeStored } from './write-stored.js'

if (!process.argv[2]) throw new Error('Name a checkout of the release, after its npm run build')
const checkout = resolve(process.argv[2])
const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: checkout })
const folder = join(HERE, 'releases', `${commit}`.trim())

function save(path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true })
  writeFileSync(join(folder, path), content)
}

/** Drops comments, and private members, which would make two copies of a class differ. */
function publicPart(file) {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)
  return ts
    .createPrinter({ removeComments: true })
    .printFile(source)
    .replace(/^ +(#private|private .*);\n/gm, '')
}

for (const name of readdirSync(join(checkout, 'dist'), { recursive: true })) {
  if (name.endsWith('.d.ts')) save(join('types', name), publicPart(join(checkout, 'dist', name)))
}

const load = loaderOf(checkout)
const values = entriesOf(checkout).map(
  (entry) => `  "${entry}": ${JSON.stringify(Object.keys(load(entry)))}`,
)
save('exports.json', `{\n${values.join(',\n')}\n}\n`)
save('command.json', formatCommands(readCommands(checkout)))

const pages = readdirSync(join(checkout, 'docs'), { recursive: true })
// The recipes in frameworks.md are parts of projects, which only tools/frameworks can run.
const hasPrograms = (name) => name.endsWith('.md') && name !== 'frameworks.md'
for (const page of ['../README.md', ...pages.filter(hasPrograms)]) {
  const text = readFileSync(join(checkout, 'docs', page), 'utf8')
  const name = page.toLowerCase().match(/\w+/g).slice(0, -1).join('-')
  for (const [at, [, extension, code]] of [
    ...text.matchAll(/^```(tsx?)\n(.*?)^```/gms),
  ].entries()) {
    save(`programs/${name}-${at + 1}.${extension}`, code)
  }
}

mkdirSync(join(folder, 'stored'), { recursive: true })
await writeStored(load, join(folder, 'stored'))
console.log(`Recorded ${folder}`)
process.exit()
