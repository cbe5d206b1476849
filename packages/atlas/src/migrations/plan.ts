import type { Column, Table } from './tables'

/** One statement of a migration. */
export interface MigrationStep {
  pluginId: string
  /** The table's name in Postgres. */
  table: string
  sql: string
}

/** The columns that each table in the database has, from their lower-cased names to their own. */
export type Catalog = ReadonlyMap<string, ReadonlyMap<string, string>>

const foreignKey = (name: string, { table, column }: NonNullable<Column['references']>): string =>
  `FOREIGN KEY ("${name}") REFERENCES "${table}"("${column}")`

/** Writes a table's CREATE, with the foreign keys of the columns in `keyed`. */
export function createTable({ name, columns }: Table, keyed: readonly Column[]): string {
  const lines = [
    '"id" UUID PRIMARY KEY DEFAULT gen_random_uuid()',
    ...columns.map((column) => `"${column.name}" ${column.definition}`),
    ...keyed.flatMap(({ name, references }) => (references ? foreignKey(name, references) : [])),
    '"created_at" TIMESTAMPTZ DEFAULT now()',
    '"updated_at" TIMESTAMPTZ DEFAULT now()',
  ]
  return `CREATE TABLE IF NOT EXISTS "${name}" (\n  ${lines.join(',\n  ')}\n);`
}

/** Puts each table after those that it references, as far as cycles allow. */
function inOrder(tables: readonly Table[]): Table[] {
  const seen = new Set<Table>()
  const visit = (table: Table | undefined): Table[] => {
    if (!table || seen.has(table)) return []
    seen.add(table)
    const targets = table.columns.map(({ references }) =>
      tables.find(({ name }) => name === references?.table),
    )
    return [...targets.flatMap(visit), table]
  }
  return tables.flatMap(visit)
}

/** Gives the statements that bring the database up to the tables. None drops or changes anything. */
export function plan(tables: readonly Table[], catalog: Catalog): MigrationStep[] {
  const steps: MigrationStep[] = []
  // Keys that may point at something that is made later.
  const lastSteps: MigrationStep[] = []
  const ready = new Set<string>()
  // A column that is already there may be spelled in another case.
  const spelled = (column: Column): Column => {
    if (!column.references) return column
    const { table, column: target } = column.references
    const own = catalog.get(table)?.get(target.toLowerCase())
    return { ...column, references: { table, column: own ?? target } }
  }

  for (const table of inOrder(tables)) {
    const step = (sql: string): MigrationStep => ({
      pluginId: table.pluginId,
      table: table.name,
      sql,
    })
    const add = (what: string): MigrationStep => step(`ALTER TABLE "${table.name}" ADD ${what};`)
    const present = catalog.get(table.name)
    const added = table.columns.filter(({ name }) => !present?.has(name.toLowerCase())).map(spelled)
    ready.add(table.name)

    const keyed = present
      ? []
      : added.filter(({ references }) => ready.has(references?.table ?? ''))
    if (!present) steps.push(step(createTable(table, keyed)))
    for (const column of added) {
      const { name, definition, references } = column
      if (present) steps.push(add(`COLUMN "${name}" ${definition}`))
      if (references && !keyed.includes(column)) lastSteps.push(add(foreignKey(name, references)))
    }
  }
  return [...steps, ...lastSteps]
}
