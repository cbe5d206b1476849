import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { ROOT } from './cli'

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'NodeNext',
  jsx: 'react-jsx',
  target: 'ES2022',
  types: ['node'],
}

/**
 * Writes programs where they find the built root package, and the dependencies of the workspace
 * package in `parent`.
 */
export function sampleProject(parent, programs) {
  mkdirSync(join(parent, 'dist'), { recursive: true })
  const folder = mkdtempSync(join(parent, 'dist/samples-'))
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(ROOT, join(folder, 'node_modules/plugwire'), 'junction')
  const files = Object.keys(programs)
  for (const file of files) writeFileSync(join(folder, file), programs[file])
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))

  return {
    folder,
    remove: () => rmSync(folder, { recursive: true }),
    async typeCheck() {
      const tsc = spawn(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], {
        cwd: folder,
      })
      const [output, [status]] = await Promise.all([text(tsc.stdout), once(tsc, 'exit')])
      return { status, output }
    },
  }
}
