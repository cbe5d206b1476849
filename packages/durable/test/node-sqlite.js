// Runs the conformance suite on the built package, with a connection for each check.
import { DatabaseSync } from 'node:sqlite'
import { storeConformance } from '@plugwire/durable/conformance'
import { sqliteStore } from '@plugwire/durable/sqlite'

const checks = storeConformance((times) =>
  sqliteStore({ db: new DatabaseSync(process.argv[2]), ...times }),
)
await Promise.all(checks.map(({ run }) => run()))
console.log(`${checks.length} checks passed`)
