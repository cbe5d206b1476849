import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { PluginEntity } from '@plugwire/atlas'

/** Reads each YAML file in a folder. */
export async function readEntities(folder: string): Promise<PluginEntity[]> {
  const names = (await readdir(folder)).filter((name) => /\.ya?ml$/.test(name)).sort()
  return Promise.all(
    names.map(async (name) => ({ name, yaml: await readFile(join(folder, name), 'utf8') })),
  )
}
