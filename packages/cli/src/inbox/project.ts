import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { misuse } from '../errors'

/** Finds a package from the working directory. Gives `undefined` if it is not installed there. */
export function findInProject(name: string): string | undefined {
  try {
    return createRequire(resolve('index.js')).resolve(name)
  } catch {
    return undefined
  }
}

/** Loads what {@link findInProject} found. */
export const loadPath = <Module>(path: string): Promise<Module> => import(pathToFileURL(path).href)

/** Loads a driver from the user's project, so that it is of the version that wrote the data. */
export async function loadDriver<Module>(name: string, install = name): Promise<Module> {
  const path = findInProject(name)
  if (path) return loadPath(path)
  throw misuse(
    `This inbox needs ${name}. Run the command in your project's folder, or run npm install ${install}`,
  )
}
