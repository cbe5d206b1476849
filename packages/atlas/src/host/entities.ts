import { parse } from 'yaml'
import { ensure, failure } from '../errors'
import { type Dialect, dialectOf } from '../sql/dialect'
import type { Part } from '../sql/nodes'
import type { AtlasDatasourcePlugin } from '../types'
import { isText, quote } from '../values'

const PART = /"((?:[^"]|"")+)"|`([^`]+)`|\[([^\]]+)\]|([^."`]+)/g

/** Gives the tables that a datasource allows, each as the parts of its dotted name. */
export async function loadTables(plugin: AtlasDatasourcePlugin<unknown>): Promise<Part[][]> {
  const entities =
    typeof plugin.entities === 'function' ? await plugin.entities() : (plugin.entities ?? [])
  ensure(Array.isArray(entities), 'INVALID_PLUGIN', 'it must give a list of { name, yaml }')
  const dialect = dialectOf(plugin.connection)
  return entities.map((entity) => {
    const subject = `The entity ${quote(entity?.name)}`
    const parts = partsOf(tableOf(entity?.yaml, subject), dialect)
    ensure(parts.length, 'INVALID_PLUGIN', `${subject} needs "table: <name>" in its YAML`)
    return parts
  })
}

function partsOf(table: string, dialect: Dialect): Part[] {
  return [...table.matchAll(PART)].flatMap(([, double, backtick, bracket, bare = '']): Part[] => {
    const quoted = double?.replaceAll('""', '"') ?? backtick ?? bracket
    if (quoted === undefined) return bare.trim() ? [{ value: bare.trim(), isQuoted: false }] : []
    // BigQuery quotes a whole dotted name at once.
    const values = dialect === 'bigquery' ? quoted.split('.') : [quoted]
    return values.map((value) => ({ value, isQuoted: true }))
  })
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
  return table
}
