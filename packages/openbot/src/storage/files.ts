import { readdir, readFile, realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import * as z from 'zod'
import { ensure, filled, OpenBotError } from '../errors'
import type { Storage } from '../types/storage'
import { method, toJson } from './backend'

const MAX_FILE_BYTES = 16 * 1024 * 1024

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** Gives the real place of `path`, if that is within the folder. */
async function locate(folder: string, path: string): Promise<string> {
  const message = `${toJson(path)} is outside the channel's folder`
  // First by its name, so that no error tells what exists outside.
  ensure(isWithin(folder, resolve(folder, path)), 'FILE_NOT_ALLOWED', message)
  const [root, real] = await Promise.all([realpath(folder), realpath(resolve(folder, path))])
  ensure(isWithin(root, real), 'FILE_NOT_ALLOWED', message)
  return real
}

/** The methods for a channel's files. */
export function files(
  folderOf: (channelId: string) => Promise<string | undefined>,
): Pick<Storage, 'listFiles' | 'readFile'> {
  async function open<T>(
    { channelId, path }: { channelId: string; path: string },
    read: (real: string, folder: string) => Promise<T>,
  ): Promise<T> {
    const folder = await folderOf(channelId)
    ensure(
      folder,
      'FILE_NOT_ALLOWED',
      `The channel ${toJson(channelId)} has no cwd, and so no files`,
    )
    try {
      return await read(await locate(folder, path), folder)
    } catch (cause) {
      if (cause instanceof OpenBotError) throw cause
      const message = `${toJson(path)} could not be read (${Object(cause).code})`
      throw new OpenBotError('FILE_UNREADABLE', message, { cause })
    }
  }

  return {
    listFiles: method('listFiles', { channelId: filled, path: z.string().default('.') }, (args) =>
      open(args, async (real, folder) => {
        const listed: { name: string; isDirectory: boolean }[] = []
        for (const entry of await readdir(real, { withFileTypes: true })) {
          if (entry.name.startsWith('.')) continue
          // A link counts as what it leads to, and is left out if that can't be reached.
          const target = entry.isSymbolicLink()
            ? await locate(folder, join(args.path, entry.name))
                .then(stat)
                .catch(() => undefined)
            : entry
          if (target) listed.push({ name: entry.name, isDirectory: target.isDirectory() })
        }
        return listed.sort((a, b) => (a.name < b.name ? -1 : 1))
      }),
    ),
    readFile: method('readFile', { channelId: filled, path: z.string() }, (args) =>
      open(args, async (real) => {
        // A pipe or a device could be read for ever.
        const info = await stat(real)
        ensure(info.isFile(), 'FILE_UNREADABLE', `${toJson(args.path)} is not a file`)
        ensure(
          info.size <= MAX_FILE_BYTES,
          'FILE_UNREADABLE',
          `${toJson(args.path)} is over 16 MiB`,
        )
        return readFile(real, 'utf8')
      }),
    ),
  }
}
