import { quote } from '../values'
import type { Dialect } from './dialect'
import { isString, type Name, type Part, type Place, unknown } from './nodes'
import { allow, refuse } from './refuse'

const lower = (text: string): string => text.replace(/[A-Z]+/g, (it) => it.toLowerCase())
const upper = (text: string): string => text.replace(/[a-z]+/g, (it) => it.toUpperCase())

interface Naming {
  /** How case counts. With `kept`, it may count, by the server's settings. */
  cases: 'lower' | 'upper' | 'ignored' | 'kept'
  quotes: '""' | '``' | '[]'
  defaultSchema?: string
}

const NAMING: Record<Dialect, Naming> = {
  postgresql: { cases: 'lower', quotes: '""', defaultSchema: 'public' },
  redshift: { cases: 'lower', quotes: '""', defaultSchema: 'public' },
  snowflake: { cases: 'upper', quotes: '""', defaultSchema: 'public' },
  oracle: { cases: 'upper', quotes: '""' },
  duckdb: { cases: 'ignored', quotes: '""', defaultSchema: 'main' },
  sqlite: { cases: 'ignored', quotes: '""', defaultSchema: 'main' },
  hive: { cases: 'ignored', quotes: '``' },
  spark: { cases: 'ignored', quotes: '``' },
  databricks: { cases: 'ignored', quotes: '``' },
  mysql: { cases: 'kept', quotes: '``' },
  bigquery: { cases: 'kept', quotes: '``' },
  clickhouse: { cases: 'kept', quotes: '``', defaultSchema: 'default' },
  mssql: { cases: 'kept', quotes: '[]', defaultSchema: 'dbo' },
}

/** Each table's name is compared with all of them. */
const MAX_SCOPE = 1000

/** Where it has no table of such a name, DuckDB opens the file. */
const DUCKDB_FILE =
  /[/\\:*?]|\.(?:[ct]sv|parquet|(?:nd)?jsonl?|xlsx|avro|arrow|gz|zst|db|ddb|duckdb)$/i

/** A part as the database stores it. */
function fold({ value, isQuoted }: Part, dialect: Dialect): string {
  const { cases } = NAMING[dialect]
  if (cases === 'ignored') return lower(value)
  if (isQuoted || cases === 'kept') return value
  return cases === 'lower' ? lower(value) : upper(value)
}

/** Whether the database is sure to take a part of the query for this part of an entity. */
function isDeclared(part: Part, declared: Part, dialect: Dialect): boolean {
  // `table: OrderItems` is how a catalogue lists the table that SQL must write in quotes.
  const isMixed =
    declared.value !== lower(declared.value) && declared.value !== upper(declared.value)
  const isListed = isMixed && part.isQuoted && part.value === declared.value
  return isListed || fold(part, dialect) === fold(declared, dialect)
}

function write(parts: readonly Part[], dialect: Dialect): string {
  const [open = '', close = ''] = NAMING[dialect].quotes
  const written = parts.map(({ value, isQuoted }) =>
    !isQuoted && /^[\p{L}_][\p{L}\p{N}_$]*$/u.test(value)
      ? value
      : open + value.replaceAll(close, close + close) + close,
  )
  return written.join('.')
}

/** Has the database get another name in place of this one. */
function respell(parts: readonly Name[], to: readonly Part[], place: Place): void {
  const { code, dialect, edits } = place
  const first = parts[0]?.index ?? unknown('a table whose name has no place')
  // The parts may share one token, as in BigQuery's `a.b`, or one may have several, as in a-b.c.
  let last = first
  const joiners = dialect === 'bigquery' ? ['.', '-'] : ['.']
  while (joiners.includes(code[last + 1]?.text ?? '')) last += 2
  // Quotes may be all that kept the name from its neighbours.
  const gapAfter = (index: number): string => {
    const [left, right] = [code[index], code[index + 1]]
    if (!left || !right || left.kind === 'symbol' || right.kind === 'symbol') return ''
    return left.start + left.text.length === right.start ? ' ' : ''
  }
  const text = gapAfter(first - 1) + write(to, dialect) + gapAfter(last)
  for (const [at, { start }] of code.slice(first, last + 1).entries())
    edits.set(start, at ? '' : text)
}

/** The same place, with these names from WITH defined too. */
export function seeing(place: Place, names: readonly Name[]): Place {
  const defined = names
    // The parser never saw what is in a name that is written as a string.
    .filter((name) => !isString(name, place))
    .map((name) => ({ name, folded: fold(name, place.dialect) }))
  const scope = [...place.scope, ...defined]
  allow(scope.length <= MAX_SCOPE, `The query has over ${MAX_SCOPE} names from WITH`)
  return { ...place, scope }
}

function isInScope(part: Part, { scope, dialect }: Place): boolean {
  const own = fold(part, dialect)
  return scope.some(({ folded }) => folded === own)
}

/** Whether a name is one that WITH has defined here. */
function isDefined(name: Name, place: Place): boolean {
  const { scope, dialect } = place
  if (isInScope(name, place)) return true
  // These two usually ignore case here. With one spelling, that need not be relied on.
  if (dialect !== 'mssql' && dialect !== 'bigquery') return false
  const own = name.value.toLowerCase()
  const defined = scope.filter(({ folded }) => folded.toLowerCase() === own).at(-1)?.name
  if (defined) respell([name], [defined], place)
  return defined !== undefined
}

/** The entities that a name is short for, or differs from only by case or by the default schema. */
function nearEntities(parts: readonly Name[], { tables, dialect }: Place): (readonly Part[])[] {
  const { cases, defaultSchema } = NAMING[dialect]
  const isLike = (part: Part | undefined, declared: Part | undefined): boolean =>
    part !== undefined &&
    declared !== undefined &&
    (isDeclared(part, declared, dialect) ||
      (cases === 'kept' && lower(part.value) === lower(declared.value)))
  const usual = { value: defaultSchema ?? '', isQuoted: false }
  const near = tables.filter((table) => {
    const full = table.length === 1 && defaultSchema ? [usual, ...table] : table
    return parts.every((part, at) => isLike(part, full[full.length - parts.length + at]))
  })
  const preferred = near.filter((table) => table.length === parts.length)
  if (!preferred.length) preferred.push(...near.filter((table) => isLike(table.at(-2), usual)))
  const found = preferred.length ? preferred : near
  return [...new Map(found.map((table) => [write(table, dialect), table])).values()]
}

/**
 * Throws unless the name is one from WITH, or a table that may be read. Any other spelling of an
 * entity is replaced by the declared one, so that the database can't find another table by it.
 */
export function checkTable(parts: readonly Name[], place: Place): void {
  const { tables, dialect, code } = place
  const [first = unknown('a table with no name'), second] = parts
  const string = parts.find((part) => isString(part, place))
  if (string) {
    const { text } = code[string.index ?? -1] ?? {}
    refuse(`A query must not read a file, nor name a table by a string: ${text}`)
  }
  // Where the parser lacks one of these, it takes the table that follows for an alias.
  const isAliased = /^(?:word|name|string)$/.test(code[(first.index ?? 0) + 1]?.kind ?? '')
  if (!first.isQuoted && isAliased && /^(?:only|lateral)$/i.test(first.value)) {
    unknown(`${upper(first.value)} in this place`)
  }
  if (!second && isDefined(first, place)) return

  const name = parts.map(({ value }) => value).join('.')
  if (['mysql', 'oracle'].includes(dialect) && lower(name) === 'dual' && !first.isQuoted) return
  const isExact = (table: readonly Part[]): boolean =>
    table.length === parts.length &&
    parts.every((part, at) => table[at] && isDeclared(part, table[at], dialect))
  if (tables.some(isExact)) return

  const near = nearEntities(parts, place)
  const show = (all: readonly (readonly Part[])[]): string =>
    all
      .slice(0, 50)
      .map((table) => write(table, dialect))
      .join(', ')
  allow(near.length < 2, `The table ${quote(name)} could be any of: ${show(near)}`)
  if (near[0]) {
    useEntity(parts, near[0], place)
    return
  }

  const isFile =
    (dialect === 'duckdb' && DUCKDB_FILE.test(name)) ||
    (dialect === 'snowflake' && name.startsWith('@')) ||
    (['spark', 'databricks'].includes(dialect) && name.includes('/'))
  allow(!isFile, `A query must not read the file ${quote(name)}`)
  allow(!tables.length, `The table ${quote(name)} is not an entity. These are: ${show(tables)}`)
}

function useEntity(parts: readonly Name[], entity: readonly Part[], place: Place): void {
  const { dialect } = place
  const [only, other] = entity
  if (only && !other && parts.length > 1) {
    // SQLite has no setting that puts another schema before `main`.
    if (dialect === 'sqlite') return
    allow(
      !isInScope(only, place),
      `WITH hides the entity ${quote(only.value)} here. Give the WITH query another name`,
    )
  }
  // A part that is already right stays, since its quotes may be needed.
  const spelt = entity.map((declared, at) => {
    const part = parts[parts.length - entity.length + at]
    return part && isDeclared(part, declared, dialect) ? part : declared
  })
  respell(parts, spelt, place)
}
