import { ensure } from '../errors'
import type { AtlasPluginBase, PluginFieldDefinition, PluginTableDefinition } from '../types'
import { isRecord, quote } from '../values'

/** A checked column. Its names have letters, digits and `_` alone. */
export interface Column {
  name: string
  /** Its type and modifiers. */
  definition: string
  references?: { table: string; column: string } | undefined
}

/** A checked table. */
export interface Table {
  pluginId: string
  /** As the plugin names it. */
  model: string
  /** As Postgres does. */
  name: string
  columns: Column[]
}

type Schema = Record<string, PluginTableDefinition>
type Check = (holds: unknown, reason: string) => void

const TYPES = { string: 'TEXT', number: 'INTEGER', boolean: 'BOOLEAN', date: 'TIMESTAMPTZ' }
const IMPLICIT = ['id', 'created_at', 'updated_at']
const SYSTEM = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid']
/** Postgres cuts a longer name in silence. */
const MAX_NAME = 63

const safe = (name: string): string => name.replace(/[^A-Za-z0-9_]/g, '_')
const nameOf = (pluginId: string, model: string): string =>
  `plugin_${safe(pluginId)}_${safe(model)}`

const checkAt =
  (pluginId: string, path: string): Check =>
  (holds, reason) =>
    ensure(holds, 'INVALID_SCHEMA', `Plugin ${quote(pluginId)}: ${path} ${reason}`)

/** Reads the plugins' schemas. Throws `INVALID_SCHEMA` at the first thing that could not work. */
export function tablesOf(plugins: readonly AtlasPluginBase<unknown>[]): Table[] {
  const prefixes = new Map<string, string>()
  const tables = new Map<string, Table>()

  for (const { id, schema } of plugins) {
    if (schema === undefined) continue
    checkAt(id, 'schema')(isRecord(schema), 'must be an object of tables')
    const rival = prefixes.get(safe(id))
    checkAt(id, 'its id')(!rival, `gives the same prefix as ${quote(rival)}: ${nameOf(id, '')}`)
    prefixes.set(safe(id), id)

    for (const model of Object.keys(schema)) {
      const table = tableOf(id, schema, model)
      const other = tables.get(table.name)
      const reason = `is named ${table.name}, as is ${quote(other?.model)} of ${quote(other?.pluginId)}`
      checkAt(id, `the table ${quote(model)}`)(!other, reason)
      tables.set(table.name, table)
    }
  }
  return [...tables.values()]
}

function tableOf(pluginId: string, schema: Schema, model: string): Table {
  const name = nameOf(pluginId, model)
  const checkTable = checkAt(pluginId, `the table ${quote(model)}`)
  checkTable(model, 'needs a name')
  checkTable(
    name.length <= MAX_NAME,
    `is named ${name}, which is over Postgres's ${MAX_NAME} bytes`,
  )
  const fields = schema[model]?.fields
  checkTable(isRecord(fields), 'needs fields')

  const seen = new Set<string>()
  const columns = Object.entries(fields ?? {}).map(([column, field]): Column => {
    const check = checkAt(pluginId, `the field ${quote(column)} of ${quote(model)}`)
    const folded = column.toLowerCase()
    check(
      /^[A-Za-z_]\w*$/.test(column),
      'must have letters, digits and _ alone, and no digit first',
    )
    check(column.length <= MAX_NAME, `is over Postgres's ${MAX_NAME} bytes`)
    check(![...IMPLICIT, ...SYSTEM].includes(folded), 'clashes with a column that every table has')
    check(!seen.has(folded), 'differs from another in letter case alone')
    seen.add(folded)
    check(Object.hasOwn(TYPES, field?.type), `needs a type: ${Object.keys(TYPES).join(', ')}`)

    const { required, unique, defaultValue, references } = field
    const definition = [
      references ? referringType(schema, field, check) : TYPES[field.type],
      required && 'NOT NULL',
      unique && 'UNIQUE',
      defaultValue !== undefined && `DEFAULT ${literal(defaultValue, check)}`,
    ]
    return {
      name: column,
      definition: definition.filter(Boolean).join(' '),
      references: references && {
        table: nameOf(pluginId, references.model),
        column: references.field,
      },
    }
  })
  return { pluginId, model, name, columns }
}

function referringType(schema: Schema, own: PluginFieldDefinition, check: Check): string {
  const { model = '', field = '' } = { ...own.references }
  check(
    Object.hasOwn(schema, model),
    `references ${quote(model)}, which is no table of this plugin`,
  )
  const target = `references ${quote(field)} of ${quote(model)}`
  if (field === 'id') {
    check(own.type === 'string', `${target}, so it must be a string`)
    // Postgres refuses a key from TEXT to UUID.
    return 'UUID'
  }
  const other = schema[model]?.fields?.[field]
  check(other?.unique, `${target}, which must be id or a unique field`)
  check(other?.type === own.type, `${target}, which has another type`)
  return other?.references?.field === 'id' ? 'UUID' : TYPES[own.type]
}

/** A default can't be a bound parameter. */
function literal(value: unknown, check: Check): string {
  if (typeof value === 'boolean' || Number.isFinite(value)) return `${value}`
  const isValid = typeof value === 'string' && !value.includes('\0')
  check(isValid, 'needs a default that is text with no NUL, a finite number or a boolean')
  const text = `${value}`.replaceAll("'", "''")
  // With E, a backslash means the same whatever `standard_conforming_strings` is.
  return text.includes('\\') ? `E'${text.replaceAll('\\', '\\\\')}'` : `'${text}'`
}
