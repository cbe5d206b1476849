import { resolve } from 'node:path'
import { createJiti } from 'jiti'
import { CommandError, reasonOf } from '../errors'
import { readDotEnv, readText } from '../input'

/** Runs one of the user's own files, in TypeScript or JavaScript, with `.env` in the environment. */
export async function loadModule(path: string): Promise<Record<string, unknown>> {
  const source = await readText(path)
  for (const [name, value] of Object.entries(await readDotEnv())) process.env[name] ??= value
  const filename = resolve(path)
  try {
    const jiti = createJiti(filename, { fsCache: false, interopDefault: false })
    // From the text that was read, since Node can't load UTF-16.
    return Object(await jiti.evalModule(source, { filename, async: true, forceTranspile: true }))
  } catch (error) {
    throw new CommandError(
      1,
      `${path} failed to load: ${reasonOf(error).split('\nRequire stack')[0]}`,
    )
  }
}
