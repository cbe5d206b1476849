import { parse } from 'yaml'
import { ensure, failure } from '../errors'
import type { AtlasDatasourcePlugin } from '../types'
import { isText, quote } from '../values'

/** Gives the lower-cased tables that a datasource allows, each with and without its schema. */
export async function loadTables(plugin: AtlasDatasourcePlugin<unknown>): Promise<Set<string>> {
  const entities =
    typeof plugin.entities === 'function' ? await plugin.entities() : (plugin.entities ?? [])
  ensure(Array.isArray(entities), 'INVALID_PLUGIN', 'it must give a list of { name, yaml }')
  return new Set(
    entities.flatMap((entity) => {
      const table = tableOf(entity?.yaml, `The entity ${quote(entity?.name)}`)
      return table.split('.').map((_, at, parts) => parts.slice(at).join('.'))
    }),
  )
}

function tableOf(yaml: unknown, subject: string): string {
  ensure(typeof yaml === 'string', 'INVALID_PLUGIN', `${subject} needs yaml, as text`)
  let table: unknown
  try {
    table = parse(yaml, { logLevel: 'error' })?.table
  } catch (error) {
    throw failure('INVALID_PLUGIN', `${subject} is not YAML`, error)
  }
  ensure(isText(table), 'INVALID_PLUGIN', `${subject} needs "table: <name>" in its YAML`)
  return table.replace(/["`]/g, '').trim().toLowerCase()
}
