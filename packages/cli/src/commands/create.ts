import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { misuse, unknown } from '../errors'
import { parseJson, readText } from '../input'
import { print, printJson } from '../output'
import { type Files, filesOf, jsonFile, toScoped, writeNew } from '../project/files'
import { run } from '../project/run'
import { sourceOf } from '../project/source'
import { TEMPLATES, VERSIONS } from '../project/templates'

interface Options {
  template: string
  from?: string
  install?: true
  json?: true
}

type Package = keyof typeof VERSIONS

const TOOLS: readonly Package[] = ['@types/node', 'tsx', 'typescript']
const PLUGIN_TYPES = ['datasource', 'context', 'interaction', 'action', 'sandbox']

const TSCONFIG = jsonFile({
  compilerOptions: {
    target: 'ES2022',
    module: 'Preserve',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
  },
  exclude: ['node_modules', 'vendor'],
})

const rangesOf = (names: readonly Package[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, VERSIONS[name]]))

/** Named one by one, since only some shells expand a pattern. */
const scriptsFor = (files: Files): Record<string, string> => ({
  test: `tsx --test ${Object.keys(files)
    .filter((path) => path.endsWith('.test.ts'))
    .join(' ')}`,
  typecheck: 'tsc',
})

/** `plugwire create`. */
export async function create(dir: string, options: Options): Promise<void> {
  const template = Object.hasOwn(TEMPLATES, options.template) && TEMPLATES[options.template]
  if (!template) throw unknown('template', options.template, Object.keys(TEMPLATES))
  const source = sourceOf(options.from)
  const name =
    basename(resolve(dir))
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'my-plugin'
  const own = filesOf(template.layers, source.dependencies.plugwire ? (same) => same : toScoped)
  const isType = (one: string): boolean => one.startsWith('@types/')
  const steps = ['npm install', 'npm test', 'npm start', ...(template.next ? [template.next] : [])]

  const files = {
    'package.json': jsonFile({
      name,
      private: true,
      type: 'module',
      scripts: { start: 'tsx --import dotenv/config src/index.ts', ...scriptsFor(own) },
      dependencies: {
        ...source.dependencies,
        ...rangesOf(['dotenv', ...template.dependencies.filter((one) => !isType(one))]),
      },
      devDependencies: rangesOf([...template.dependencies.filter(isType), ...TOOLS]),
    }),
    'tsconfig.json': TSCONFIG,
    '.gitignore': 'node_modules/\n.env\n',
    '.env': `# For local use. The host gives you the real one.\nPLUGWIRE_SECRET=${randomBytes(32).toString('hex')}\n`,
    'README.md': `# ${name}\n\nMade from Plugwire's \`${options.template}\` template. Settings are in \`.env\`.\n\n\`\`\`sh\n${steps.join('\n')}\n\`\`\`\n`,
    ...own,
  }
  writeNew(dir, { ...files, ...source.files })
  if (options.install) await run('npm', ['install'], dir)
  if (options.json) return printJson({ ok: true, dir: resolve(dir), files: Object.keys(files) })
  print(['green', `Created ${name}.`], ` In ${resolve(dir)}, run:`)
  for (const step of steps.slice(options.install ? 1 : 0)) print(`  ${step}`)
}

/** `plugwire plugin create`. The plugin uses the project's own copy of the SDK. */
export async function createPlugin(
  name: string,
  { type, json }: { type: string; json?: true },
): Promise<void> {
  if (!PLUGIN_TYPES.includes(type)) throw unknown('plugin type', type, PLUGIN_TYPES)
  if (!/^[a-z][\w-]*$/i.test(name))
    throw misuse('A name is a letter, then letters, digits, - and _')
  const dir = join('plugins', name)
  if (existsSync(dir)) throw misuse(`${dir} already exists`)
  const project = existsSync('package.json')
    ? Object(parseJson(await readText('package.json'), 'package.json'))
    : {}
  const sdk = { ...project.dependencies, ...project.devDependencies }['@plugwire/atlas']
    ? '@plugwire/atlas'
    : 'plugwire'

  const edit = (text: string): string =>
    (sdk === 'plugwire' ? text : toScoped(text)).replaceAll('my-plugin', name)
  const own = filesOf([`atlas-plugin/${type}`], edit)
  const files = {
    'package.json': jsonFile({
      name: `atlas-plugin-${name.toLowerCase()}`,
      version: '0.1.0',
      type: 'module',
      exports: './src/index.ts',
      scripts: scriptsFor(own),
      // Optional, so that no install fetches it by a name that is not published.
      peerDependencies: { [sdk]: '*' },
      peerDependenciesMeta: { [sdk]: { optional: true } },
      devDependencies: rangesOf(TOOLS),
    }),
    'tsconfig.json': TSCONFIG,
    ...own,
  }
  writeNew(dir, files)
  if (json) return printJson({ ok: true, dir: resolve(dir), files: Object.keys(files) })
  print(
    ['green', `Created ${dir}.`],
    ` Import './plugins/${name}/src/index' in atlas.config.ts, and list it in plugins.`,
  )
}
