// `npm run api` writes today's API to tools/released/api, so that a change to it shows in a diff.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { PACKAGES, readPackage } from '../../build/workspace.mjs'
import { formatCommands, readCommands } from './command.js'
import { HERE, ROOT } from './paths.js'

/** Gives the text of each file in `api`: one for each package, and one for the command. */
export function reportApi() {
  const packages = PACKAGES.map(readPackage).filter(({ isRoot, typed }) => !isRoot && typed.length)
  const configs = packages.map(configure)
  try {
    const compilerState = CompilerState.create(configs[0], {
      additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
    })
    const reports = configs.map((config, at) => {
      const { errorCount } = Extractor.invoke(config, {
        compilerState,
        localBuild: true,
        messageCallback: (message) => {
          message.handled = message.logLevel !== 'error'
        },
      })
      if (errorCount) throw new Error(`API Extractor could not read ${packages[at].name}`)
      const { fileName } = config.reportConfigs[0]
      return [fileName, readFileSync(join(config.reportFolder, fileName), 'utf8')]
    })
    return { ...Object.fromEntries(reports), 'command.json': formatCommands(readCommands(ROOT)) }
  } finally {
    for (const { reportFolder } of configs) rmSync(reportFolder, { recursive: true })
  }
}

/** API Extractor takes one entry point, so each of a package's own becomes a namespace in it. */
function configure({ name, folder, typed }) {
  const scratch = join(folder, '.api')
  const lines = typed.map(([entry]) => {
    const namespace = `entry_${entry.replaceAll('-', '_')}`
    return `import * as ${namespace} from '../dist/${entry}.js'\nexport { ${namespace} }\n`
  })
  mkdirSync(scratch, { recursive: true })
  writeFileSync(join(scratch, 'all.d.ts'), lines.join(''))
  const compilerOptions = { strict: true, skipLibCheck: true, module: 'nodenext', types: [] }
  const quiet = { default: { logLevel: 'none', addToApiReportFile: false } }
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(scratch, 'all.d.ts'),
      compiler: { overrideTsconfig: { compilerOptions, files: [join(scratch, 'all.d.ts')] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  })
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, text] of Object.entries(reportApi())) {
    writeFileSync(join(HERE, 'api', name), text)
  }
}
