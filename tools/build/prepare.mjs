// `npm install <git URL>` gets its build from here. The workspace's own installs skip it,
// since a build of their own follows them.
import { root, run } from './workspace.mjs'

if (!process.env.PLUGWIRE_SKIP_PREPARE) {
  run(root, process.execPath, 'tools/build/build.mjs', 'plugwire')
}
