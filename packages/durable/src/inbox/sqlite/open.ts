import { closeSync, existsSync, openSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { PlugwireError } from '@plugwire/core'
import { expectArgument } from '../../shared/options'
import type { SqliteDatabase } from '../../sqlite/connection'
import { notOurs } from './schema'

/** A database that the inbox opened, and so must close. */
export interface OwnDatabase extends SqliteDatabase {
  close(): unknown
}

type Driver = new (file: string) => OwnDatabase

/** Opens or makes a file, with the first driver that is installed. */
export function openFile(file: string): OwnDatabase {
  const Database = findDriver()
  if (file === ':memory:') return new Database(file)

  // Absolute, since libsql would take a name such as `https://…` for a remote database.
  const path = resolve(file)
  // A missing folder may be a volume that is not mounted, so it is not made.
  expectArgument(existsSync(dirname(path)), `The inbox's folder, ${dirname(path)}, does not exist`)
  try {
    // Payloads are private. Closing a file that exists would drop this process's locks on it.
    closeSync(openSync(path, 'wx', 0o600))
  } catch (cause) {
    if (!existsSync(path))
      throw new PlugwireError(
        'UNAVAILABLE',
        `Can't make ${path}: ${(cause as NodeJS.ErrnoException).code}`,
        { cause },
      )
  }
  const found = statSync(path)
  expectArgument(found.isFile(), `${path} is not a file`)
  // SQLite would take a file of one byte for an empty one, and write over it.
  if (found.size === 1) throw notOurs(file, 'it is no SQLite file')
  return new Database(path)
}

function findDriver(): Driver {
  // A bundle, or a command that is installed elsewhere, finds the driver from the project's folder.
  const places = [import.meta.url, join(process.cwd(), 'index.js')].filter(Boolean)
  let cause: unknown
  for (const name of ['node:sqlite', 'libsql', 'better-sqlite3']) {
    for (const place of places) {
      try {
        const driver = createRequire(place)(name)
        return driver.DatabaseSync ?? driver
      } catch (error) {
        // A driver that is installed and won't load is the more useful cause.
        if (!/NOT_FOUND|UNKNOWN_BUILTIN/.test(`${(error as { code?: string }).code}`)) cause = error
      }
    }
  }
  throw new PlugwireError(
    'UNSUPPORTED_RUNTIME',
    'sqliteInbox needs a SQLite driver. Run npm install libsql, or use Node 22.13 or later',
    cause ? { cause } : undefined,
  )
}
