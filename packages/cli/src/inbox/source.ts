import { misuse } from '../errors'
import { openFile } from './file'
import { openServer, type ServerOptions } from './server'
import type { Source } from './types'

/** The flags that say where an inbox is. */
export interface SourceOptions extends ServerOptions {
  file?: string
  url?: string
}

/** Opens the inbox that the flags name, for as long as `use` runs. */
export async function withInbox<Result>(
  options: SourceOptions,
  use: (source: Source) => Promise<Result>,
): Promise<Result> {
  const source = await openSource(options)
  try {
    return await use(source)
  } finally {
    // Each change is already stored, so a failure here must not hide the result.
    await source.inbox.close().catch(() => {})
  }
}

async function openSource(options: SourceOptions): Promise<Source> {
  const { file, url, name, schema, prefix } = options
  if (file === '' || url === '') throw misuse('--file or --url is empty. Is its variable set?')
  if (file && (url ?? name ?? schema ?? prefix) === undefined) return openFile(file)
  if (url && file === undefined) return openServer(url, options)
  if (file && !url) throw misuse('--file goes with none of --name, --schema and --prefix')
  throw misuse('Say where the inbox is: either --file <path>, or --url <url> with --name <name>')
}
