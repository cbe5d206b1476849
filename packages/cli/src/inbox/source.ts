import { misuse } from '../errors'
import { openFile } from './file'
import type { Source } from './types'

/** The flags that say where an inbox is. */
export interface SourceOptions {
  file?: string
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

async function openSource({ file }: SourceOptions): Promise<Source> {
  if (!file) throw misuse('Say where the inbox is, with --file <path>')
  return openFile(file)
}
