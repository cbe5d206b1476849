// Checks the packages as users get them: linted as tarballs, then installed and run outside the
// checkout, from the tarballs and from git. The git install sees only what is committed.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkTemplates } from './check-templates.mjs'
import { packAll, root, run } from './pack.mjs'

const scratch = mkdtempSync(join(tmpdir(), 'plugwire-'))

function installAndRun(name, scope, specs) {
  const project = join(scratch, name)
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{}')
  writeFileSync(join(project, 'smoke.cjs'), readFileSync(join(root, 'scripts/smoke.cjs')))
  run(project, 'npm', 'install', '--loglevel=error', 'express', ...specs)
  for (const loader of ['import', 'require']) run(project, 'node', 'smoke.cjs', scope, loader)
}

try {
  const tarballs = packAll(join(scratch, 'tarballs'))
  for (const tarball of tarballs) {
    run(root, 'npx', 'publint', 'run', '--strict', tarball)
    // The command has nothing to import, and so no types.
    if (!tarball.includes('plugwire-cli-'))
      run(root, 'npx', 'attw', '--format', 'ascii', '--no-summary', tarball)
  }
  installAndRun('from-tarballs', '@plugwire', tarballs)
  installAndRun('from-git', 'plugwire', [`git+${pathToFileURL(root)}`])
  checkTemplates(scratch, tarballs)
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
