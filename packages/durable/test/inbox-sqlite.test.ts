import BetterSqlite from 'better-sqlite3'
import { onTestFinished } from 'vitest'
import { sqliteInbox } from '../src/inbox'
import { describeInbox } from './inbox-conformance'
import { tempFile } from './support'

const opener = new URL('openers/sqlite.js', import.meta.url).href

describeInbox('A SQLite file', {
  opener,
  create() {
    const file = tempFile()
    return { address: file, open: (options) => sqliteInbox({ file, ...options }) }
  },
})

describeInbox("A user's better-sqlite3 database, which gives BigInts", {
  opener,
  create() {
    const file = tempFile()
    const db = new BetterSqlite(file).defaultSafeIntegers()
    onTestFinished(() => db.close())
    return { address: file, open: (options) => sqliteInbox({ db, ...options }) }
  },
})
