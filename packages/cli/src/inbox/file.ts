import { createReadStream, existsSync, realpathSync, statSync } from 'node:fs'
import { sqliteInbox } from '@plugwire/durable/inbox'
import { misuse, reasonOf } from '../errors'
import type { Source } from './types'

const SQLITE_HEADER = 'SQLite format 3\0'
const TABLE = 'plugwire_inbox_payloads'

/** Opens a SQLite inbox that is already there. `sqliteInbox` by itself would make one. */
export async function openFile(file: string): Promise<Source> {
  if (file.includes('://')) throw misuse('--file takes a path. For a server, pass --url and --name')
  if (!existsSync(file)) throw misuse(`There is no file ${file}. Pass the one that sqliteInbox has`)
  if (!statSync(file).isFile()) throw misuse(`${file} is not a file`)
  const flaw = await flawOf(file).catch((error) => {
    throw misuse(`${file} could not be read: ${reasonOf(error)}`)
  })
  if (flaw) throw misuse(`${file} is not a Plugwire inbox: ${flaw}`)
  // Calls that are made together share one transaction, in their order.
  return { inbox: sqliteInbox({ file }), label: file, groupSize: 500 }
}

/** It goes by the bytes, since opening a database can already change it. */
async function flawOf(file: string): Promise<string | undefined> {
  if (!statSync(file).size) return 'it is empty'
  if (!(await hasText(file, SQLITE_HEADER, SQLITE_HEADER.length))) return 'it is no SQLite file'
  // A young inbox has its tables only in the write-ahead log, from which they move to the file.
  const isInLog = await hasText(`${realpathSync(file)}-wal`, TABLE).catch(() => false)
  return isInLog || (await hasText(file, TABLE)) ? undefined : "it has none of an inbox's tables"
}

async function hasText(file: string, text: string, end?: number): Promise<boolean> {
  let tail = ''
  for await (const chunk of createReadStream(file, { encoding: 'latin1', end })) {
    if (`${tail}${chunk}`.includes(text)) return true
    tail = chunk.slice(-text.length)
  }
  return false
}
