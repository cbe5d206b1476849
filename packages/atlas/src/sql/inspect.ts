import { ensure } from '../errors'
import { quote } from '../values'
import { PURE_TABLE_FUNCTION, UNSAFE_FIELD, UNSAFE_FUNCTION } from './functions'
import { checkTable, type Name, type Rules, type Scope } from './tables'

/** A part of the parser's tree. Each kind is an object with one key, as in `{ Select: … }`. */
export type Node = Record<string, unknown>

const READING = ['Select', 'Query', 'SetOperation', 'Values']
/** What may stand in FROM. Each of these takes its rows from parts that are checked in turn. */
const SOURCES = [
  ...['Table', 'Function', 'Derived', 'NestedJoin', 'UNNEST', 'Pivot', 'Unpivot'],
  ...['JsonTable', 'OpenJsonTable', 'XmlTable', 'MatchRecognize'],
]

const allow = (holds: unknown, message: string): void => ensure(holds, 'QUERY_REJECTED', message)
const kindOf = (node: unknown): string => Object.keys(Object(node))[0] ?? ''

/** Throws unless every part of the query only reads, and only from allowed tables. */
export function inspect(query: Node, rules: Rules): void {
  // A list of work and not recursion, since a tree can be deeper than the stack.
  const work: [unknown, Scope][] = [[query, []]]
  const recursions = new Map<unknown, Name>()
  for (let next = work.pop(); next; next = work.pop()) {
    let [value, scope] = next
    if (typeof value !== 'object' || value === null) continue
    const node = value as Node

    const itself = recursions.get(node)
    if (itself) scope = [...scope, itself]
    const { cte_tables: ctes = [], recursive } = Object(node.with)
    for (const cte of ctes) {
      // SQL Server and Oracle have no RECURSIVE, and imply it.
      const isRecursive = recursive || ['mssql', 'oracle'].includes(rules.dialect)
      if (isRecursive) recursions.set(recursiveTerm(cte.query), cte.alias.name)
      work.push([cte, scope])
      scope = [...scope, cte.alias.name]
    }

    checkReadOnly(node)
    checkCalls(node)
    checkSources(node, scope, rules)
    // What follows ClickHouse's ARRAY JOIN is an expression, and no table.
    const isArrayJoin = /ArrayJoin$/.test(`${node.join_operator}`)
    const { Table: expression } = isArrayJoin ? Object(node.relation) : {}
    if (expression) checkCalls({ Table: expression })
    for (const [key, child] of Object.entries(expression ?? node)) {
      if (key !== 'span' && child !== node.with) work.push([child, scope])
    }
  }
}

/** The one part where a recursive name means itself. Anywhere else, DuckDB reads the real table. */
function recursiveTerm({ body, order_by, limit_clause, fetch }: Node): unknown {
  const { op, set_quantifier: quantifier, right } = Object(Object(body).SetOperation)
  const isPlain =
    op === 'Union' && !/ByName/.test(quantifier) && !(order_by || limit_clause || fetch)
  return isPlain ? right : undefined
}

function checkReadOnly(node: Node): void {
  const { left, right } = Object(node.SetOperation)
  for (const body of ['locks' in node && node.body, left, right].filter(Boolean)) {
    allow(
      READING.includes(kindOf(body)),
      `Only a SELECT is allowed, and no ${kindOf(body).toUpperCase()}`,
    )
  }
  allow(!Object(node.Select).into, 'SELECT INTO is not allowed')
  allow(!Object(node.locks).length, 'A query must not lock rows')
  allow(!Object(node.settings).length, 'A query must not have SETTINGS')
  allow(node.op !== 'Assignment', 'A query must not set a variable')
}

/** The parts of a dotted name. One that is computed, as by Snowflake's IDENTIFIER, is refused. */
function partsOf(name: unknown): Name[] {
  const parts = (name as Node[]).map(({ Identifier }) => Identifier as Name)
  allow(parts.every(Boolean), 'A name must not be computed')
  return parts
}

const lastOf = (name: unknown): string => partsOf(name).at(-1)?.value ?? ''

function checkCalls(node: Node): void {
  const call = Object(node.Function ?? (Object(node.Table).args && node.Table))
  const name = Array.isArray(call.name) ? lastOf(call.name) : ''
  allow(!UNSAFE_FUNCTION.test(name), `The function ${quote(name)} is not allowed`)

  const field: Name | undefined =
    Object(node.Dot).Identifier ?? (node.CompoundIdentifier as Name[] | undefined)?.at(-1)
  allow(
    !UNSAFE_FIELD.test(field?.value ?? ''),
    `The function ${quote(field?.value)} is not allowed`,
  )
}

function checkSources(node: Node, scope: Scope, rules: Rules): void {
  const table = Object(node.Table)
  if (table.name && !table.args) checkTable(partsOf(table.name), scope, rules)

  // In ClickHouse, `x IN name` and `x IN (name)` read a table.
  const [only, other] = Object(Object(node.In).target).List ?? []
  const name = only?.CompoundIdentifier ?? (only?.Identifier && [only.Identifier])
  if (rules.dialect === 'clickhouse' && name && !other) checkTable(name, scope, rules)

  if (!rules.tables.size) return
  const wrapper = Object(node.Pivot ?? node.Unpivot ?? node.MatchRecognize)
  const source = node.relation ?? wrapper.table
  const call = table.args
    ? table
    : (Object(source).Function ?? Object(source).TableFunction?.expr.Function)
  allow(
    !source || call || SOURCES.includes(kindOf(source)),
    'FROM may have tables and subqueries alone',
  )
  if (!call) return
  const message = `The table function ${quote(lastOf(call.name))} is not an entity`
  allow(PURE_TABLE_FUNCTION.test(lastOf(call.name)), message)
}
