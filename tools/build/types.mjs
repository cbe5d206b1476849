// Writes declarations file by file, with no type check. Bundling them would take ten times the
// time and memory, and `npm run typecheck` does the checking.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import ts from 'typescript'
import { root } from './workspace.mjs'

/** For `import` and for `require`: the declaration's extension, and the one that imports it. */
const FORMATS = [
  ['.d.ts', '.js'],
  ['.d.cts', '.cjs'],
]

/** Writes each package's `dist/<entry>.d.ts`, and in `dist/types` the files that those lead to. */
export function buildTypes(packages) {
  const declare = createDeclarer(packages.flatMap(({ typed }) => typed.map(([, file]) => file)))
  for (const one of packages) writeTypes(one, declare)
}

function writeTypes({ isRoot, folder, typed }, declare) {
  const outputOf = (source) => {
    const [name, _src, ...path] = relative(join(root, 'packages'), source).split(sep)
    return join(folder, 'dist/types', isRoot ? name : '', ...path).replace(/\.ts$/, '')
  }
  const sources = new Set(typed.map(([, source]) => source))

  for (const [entry, source] of typed) {
    write(join(folder, 'dist', entry), (link) => `export * from '${link(outputOf(source))}';\n`)
  }
  // The set grows as the loop finds imports.
  for (const source of sources) {
    const { text, imports } = declare(source)
    const own = imports.filter(({ name }) => isRoot || /^[.~]/.test(name))
    for (const { target } of own) sources.add(target)
    write(outputOf(source), (link) =>
      own.reduceRight(
        (code, { name, start, target }) =>
          code.slice(0, start) + link(outputOf(target)) + code.slice(start + name.length),
        text,
      ),
    )
  }
}

/** Writes one declaration in both formats. `render` gets a function that links to another. */
function write(output, render) {
  mkdirSync(dirname(output), { recursive: true })
  for (const [extension, imported] of FORMATS) {
    const link = (target) =>
      relative(dirname(output), target + imported)
        .replaceAll('\\', '/')
        .replace(/^(?!\.)/, './')
    writeFileSync(output + extension, render(link))
  }
}

/** Gives a function from a source file to its declarations, and their imports of other sources. */
function createDeclarer(rootNames) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    // An install from git has no @types/node, and every build must write the same files.
    types: [],
  }
  const program = ts.createProgram(rootNames, options)
  const declared = new Map()

  function declare(source) {
    let text
    const { diagnostics } = program.emit(program.getSourceFile(source), (_name, emitted) => {
      text = emitted
    })
    if (diagnostics.length || !text) {
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)) || source)
    }
    const imports = ts
      .preProcessFile(text)
      .importedFiles.filter(({ fileName }) => /^([.~#]|@plugwire\/)/.test(fileName))
      .map(({ fileName: name, pos }) => {
        const found = ts.resolveModuleName(name, source, options, ts.sys).resolvedModule
        if (!found || name.startsWith('#')) throw new Error(`${source}'s types can't use ${name}`)
        return { name, start: text.indexOf(name, pos), target: join(found.resolvedFileName) }
      })
    return { text, imports: imports.sort((a, b) => a.start - b.start) }
  }

  return (source) => declared.get(source) ?? declared.set(source, declare(source)).get(source)
}
