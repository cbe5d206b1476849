import { realpathSync, statSync } from 'node:fs'
import { PlugwireError } from '@plugwire/core'

/**
 * Gives a function to call after each commit, which throws once the file or its log has been deleted
 * or replaced. SQLite would go on writing to the old one, which nothing can open again.
 */
export function watchPlace(file: string): () => void {
  const path = realpathSync(file)
  const idOf = (name: string): bigint | undefined =>
    statSync(name, { bigint: true, throwIfNoEntry: false })?.ino
  const fileId = idOf(path)
  let logId: bigint | undefined

  return () => {
    const nowLogId = idOf(`${path}-wal`)
    logId ??= nowLogId
    if (idOf(path) === fileId && nowLogId === logId) return
    const message = `${file} or its -wal file was deleted or replaced while in use. Restart this process`
    throw new PlugwireError('UNAVAILABLE', message)
  }
}
