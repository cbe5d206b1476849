// `npm install <git URL>` gets its build from here. The workspace's own installs skip it,
// since `npm run build` follows them.
import { execSync } from 'node:child_process'

if (!process.env.PLUGWIRE_SKIP_PREPARE) execSync('npm run build:root', { stdio: 'inherit' })
