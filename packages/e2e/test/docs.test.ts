import { spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, it, onTestFinished } from 'vitest'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const pages = [
  'README.md',
  'examples/README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const read = (page) => readFileSync(join(root, page), 'utf8')

it('has samples that type-check against the built root package', { timeout: 120_000 }, () => {
  // Below this package, so that the samples find the frameworks.
  const project = join(root, 'packages/e2e/dist/samples')
  rmSync(project, { recursive: true, force: true })
  mkdirSync(join(project, 'node_modules'), { recursive: true })
  onTestFinished(() => rmSync(dirname(project), { recursive: true }))
  symlinkSync(root, join(project, 'node_modules/plugwire'), 'junction')

  const files = pages.flatMap((page) =>
    [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, extension, code], index) => {
      const file = `${page.replace(/\W/g, '-')}-${index}.${extension}`
      writeFileSync(join(project, file), code)
      return file
    }),
  )
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'NodeNext',
    target: 'ES2022',
    types: ['node'],
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))

  const tsc = spawnSync(process.execPath, [
    join(root, 'node_modules/typescript/bin/tsc'),
    '-p',
    project,
  ])
  expect(files.length).toBeGreaterThan(0)
  expect({ status: tsc.status, output: `${tsc.stdout}` }).toEqual({ status: 0, output: '' })
})

it.each(pages)('%s links only to files and headings that exist', (page) => {
  for (const [, path, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
    const target = path ? join(dirname(page), path) : page
    expect(existsSync(join(root, target)), target).toBe(true)
    if (!anchor) continue
    const headings = read(target).match(/(?<=^#+ ).*/gm)
    const anchors = headings.map((text) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
    expect(anchors).toContain(anchor)
  }
})
