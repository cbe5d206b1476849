import { existsSync } from 'node:fs'
import { readFile, realpath } from 'node:fs/promises'
import { join, resolve, sep } from 'node:path'
import { badManifest } from '../errors'

/**
 * Gives the function that reads a bundle's files. It gives nothing for a hidden file, or for one
 * that is outside the folder once links are followed.
 */
export function openFolder(
  distPath: string,
): (path: string) => Promise<Uint8Array<ArrayBuffer> | undefined> {
  const folder = resolve(distPath)
  if (!existsSync(join(folder, 'index.html'))) {
    throw badManifest(
      'frontend.distPath',
      `must be a folder with an index.html, and ${folder} is not`,
    )
  }
  return async (path) => {
    if (path.split(/[\\/]/).some((name) => name.startsWith('.'))) return undefined
    try {
      // The folder itself may be a link that each deploy moves.
      const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))])
      return file.startsWith(root + sep) ? await readFile(file) : undefined
    } catch (error) {
      if (NOT_A_FILE.includes(Object(error).code)) return undefined
      throw error
    }
  }
}

const NOT_A_FILE = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']
