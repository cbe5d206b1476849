// Asks the compiler whether a program that was written against a release's types still fits
// today's. API Extractor shows what changed, but can't tell an addition from a break.
import { join } from 'node:path'
import ts from 'typescript'
import { createMemberFinder } from './members.js'

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: ['node'],
}

/**
 * Lists what is gone or no longer fits. `released` and `today` are folders of `<entry>.d.ts`.
 *
 * A value must be assignable to its released type. A program may both make and read a named type,
 * so that has to fit both ways, unless it is in `inputs` (only programs make it, so it may accept
 * more) or in `outputs` (only Plugwire makes it, so it may offer more). A function in
 * `erased` is compared without its type parameters.
 */
export function typeBreaks({ released, today, entries, inputs = [], outputs = [], erased = [] }) {
  const pairs = entries.map((entry) => ({
    entry,
    files: [released, today].map((folder) => join(folder, `${entry}.d.ts`)),
  }))
  const host = ts.createCompilerHost(OPTIONS)
  const roots = pairs.flatMap(({ files }) => files)
  const program = ts.createProgram(roots, OPTIONS, host)
  const checker = program.getTypeChecker()
  const breaks = []
  const checks = []
  const findMissing = createMemberFinder(checker, released)

  for (const { entry, files } of pairs) {
    const [before, after] = files.map((file) => exportsOf(program, file))
    if (!before) throw new Error(`${files[0]} is not on record`)
    if (!after) {
      breaks.push(`${entry} is gone`)
      continue
    }
    const [Old, New] = files.map(
      (file) => `import(${JSON.stringify(file.replace(/d\.ts$/, 'js'))})`,
    )
    for (const [name, old] of before) {
      const label = `${name} in ${entry}`
      const now = after.get(name)
      if (!now) {
        breaks.push(`${label} is gone`)
        continue
      }
      const expect = (given, wanted) => checks.push({ label, given, wanted })
      if (old.flags & ts.SymbolFlags.Value) {
        const [oldType, newType] = [Old, New]
          .map((module) => `typeof ${module}.${name}`)
          .map((type) =>
            erased.includes(`${name} in ${entry.split('/')[0]}`) ? erase(type) : type,
          )
        expect(newType, oldType)
        breaks.push(...findMissing(...[old, now].map(checker.getTypeOfSymbol), label))
      }
      if (old.flags & ts.SymbolFlags.Type) {
        for (const args of typeArguments(old)) {
          const [oldType, newType] = [Old, New].map((module) => `${module}.${name}${args}`)
          if (!inputs.includes(name)) expect(newType, oldType)
          // Only its constructor makes an instance of a class.
          if (!outputs.includes(name) && !(old.flags & ts.SymbolFlags.Class)) {
            expect(oldType, newType)
          }
        }
        breaks.push(...findMissing(...[old, now].map(checker.getDeclaredTypeOfSymbol), label))
      }
    }
  }
  return [...new Set([...breaks, ...failedChecks(checks, program, host, released)])]
}

const erase = (type) => `(...args: Parameters<${type}>) => ReturnType<${type}>`

function exportsOf(program, file) {
  const checker = program.getTypeChecker()
  const source = program.getSourceFile(file)
  const original = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const symbols = source && checker.getExportsOfModule(checker.getSymbolAtLocation(source))
  return symbols && new Map(symbols.map((symbol) => [symbol.name, original(symbol)]))
}

/** The shortest and the longest list of type arguments that the release took. */
function typeArguments(symbol) {
  const parameters = symbol.declarations.find((one) => one.typeParameters)?.typeParameters ?? []
  const counts = new Set([parameters.filter((one) => !one.default).length, parameters.length])
  return [...counts].map((count) => (count ? `<${Array(count).fill('any')}>` : ''))
}

/** Compiles one assignment for each check, a line each, and gives the compiler's complaints. */
function failedChecks(checks, program, host, folder) {
  const file = join(folder, 'checks.mts')
  const text = checks
    .map(({ given, wanted }) => `{ const _: ${wanted} = null! as ${given} }`)
    .join('\n')
  const getSourceFile = (name, version) =>
    join(name) === file
      ? ts.createSourceFile(name, text, version)
      : (program.getSourceFile(name) ?? host.getSourceFile(name, version))
  const withChecks = ts.createProgram([file], OPTIONS, { ...host, getSourceFile })
  return withChecks.getSemanticDiagnostics(withChecks.getSourceFile(file)).map((error) => {
    const { line } = error.file.getLineAndCharacterOfPosition(error.start)
    const cause = ts.flattenDiagnosticMessageText(error.messageText, '\n').split('\n').at(-1)
    return `${checks[line].label} no longer fits: ${cause.trim()}`
  })
}
