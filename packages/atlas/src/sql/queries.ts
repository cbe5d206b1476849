import type { Dialect } from './dialect'
import {
  aliased,
  exclusion,
  expression,
  expressions,
  maybe,
  ordering,
  renaming,
  sortOptions,
  wildcard,
  window,
} from './expressions'
import {
  constant,
  dottedName,
  each,
  fields,
  isEmpty,
  list,
  type Name,
  name,
  never,
  oneOf,
  optional,
  type Place,
  type Reader,
  recordOf,
  tuple,
  unread,
  variantOf,
} from './nodes'
import { refuse } from './refuse'
import { from, join, tableAlias } from './sources'
import { seeing } from './tables'

/** Reads a whole query, once the node that holds it has been read. */
export const query: Reader<void> = (node, place) => {
  place.work.push(() => readQuery(node, place))
}

const items = list(
  oneOf<unknown>({
    UnnamedExpr: expression,
    ExprWithAlias: aliased,
    ExprWithAliases: fields({ expr: expression, aliases: list(name) }),
    Wildcard: wildcard,
    QualifiedWildcard: tuple(
      oneOf<unknown>({ ObjectName: dottedName, Expr: expression }),
      wildcard,
    ),
  }),
)

const groupModifiers = list(
  oneOf<unknown>({ ...each('Rollup Cube Totals', constant), GroupingSets: expression }),
)

const select = fields({
  ...each('select_token select_modifiers top_before_distinct window_before_qualify', constant),
  ...each('value_table_mode flavor', constant),
  ...each('prewhere selection having qualify', maybe),
  ...each('cluster_by distribute_by', expressions),
  into: never('SELECT INTO is not allowed'),
  distinct: optional(oneOf<unknown>({ ...each('All Distinct', constant), On: expressions })),
  top: optional(
    fields({
      ...each('with_ties percent', constant),
      quantity: optional(oneOf<unknown>({ Constant: constant, Expr: expression })),
    }),
  ),
  projection: items,
  exclude: exclusion,
  from,
  lateral_views: list(
    fields({
      lateral_view: expression,
      lateral_view_name: dottedName,
      lateral_col_alias: list(name),
      outer: constant,
    }),
  ),
  connect_by: list(
    oneOf<unknown>({
      StartWith: fields({ start_token: constant, condition: expression }),
      ConnectBy: fields({ ...each('connect_token nocycle', constant), relationships: expressions }),
    }),
  ),
  group_by: oneOf<unknown>({
    All: groupModifiers,
    Expressions: tuple(expressions, groupModifiers),
  }),
  sort_by: ordering,
  named_window: list(tuple(name, window)),
})

const setOperation = fields({ left: unread, op: constant, set_quantifier: constant, right: unread })
const onlySelect =
  (kind: string): Reader =>
  () =>
    refuse(`Only a SELECT is allowed, and no ${kind}`)

const body: Reader<void> = (node, place) => {
  place.work.push(() => anyBody(node, place))
}

const anyBody = oneOf<unknown>({
  Select: select,
  Query: query,
  SetOperation: fields({ ...each('left right', body), ...each('op set_quantifier', constant) }),
  Values: fields({
    ...each('explicit_row value_keyword', constant),
    rows: list(fields({ ...each('opening_token closing_token', constant), content: expressions })),
  }),
  Table: () => refuse('TABLE is not allowed. Write SELECT * FROM in its place'),
  Insert: onlySelect('INSERT'),
  Update: onlySelect('UPDATE'),
  Delete: onlySelect('DELETE'),
  Merge: onlySelect('MERGE'),
})

const aggregates = list(fields({ expr: aliased, order_by: sortOptions }))

const pipe = oneOf<unknown>({
  ...each('Select Extend', fields({ exprs: items })),
  ...each('Union Intersect Except', fields({ set_quantifier: constant, queries: list(query) })),
  Where: fields({ expr: expression }),
  Limit: fields({ expr: expression, offset: maybe }),
  OrderBy: fields({ exprs: ordering }),
  Aggregate: fields(each('full_table_exprs group_by_expr', aggregates)),
  Set: fields({
    assignments: list(fields({ target: oneOf({ ColumnName: dottedName }), value: expression })),
  }),
  Drop: fields({ columns: list(name) }),
  As: fields({ alias: name }),
  Rename: fields({ mappings: list(renaming) }),
  Join: join,
})

const clauses = fields({
  with: unread,
  body: unread,
  order_by: optional(
    fields({
      kind: oneOf({ All: sortOptions, Expressions: ordering }),
      interpolate: optional(fields({ exprs: list(fields({ column: name, expr: maybe })) })),
    }),
  ),
  limit_clause: optional(
    oneOf<unknown>({
      LimitOffset: fields({
        limit: maybe,
        offset: optional(fields({ value: expression, rows: constant })),
        limit_by: expressions,
      }),
      OffsetCommaLimit: fields(each('offset limit', expression)),
    }),
  ),
  fetch: optional(fields({ ...each('with_ties percent', constant), quantity: maybe })),
  locks: never('A query must not lock rows'),
  settings: never('A query must not have SETTINGS'),
  for_clause: constant,
  format_clause: optional(oneOf<unknown>({ Identifier: name, Null: constant })),
  pipe_operators: list(pipe),
})

const withClause = optional(
  fields({
    with_token: constant,
    recursive: (node) => node === true,
    cte_tables: list(
      fields({
        alias: tableAlias,
        query: unread,
        ...each('materialized closing_paren_token', constant),
      }),
    ),
  }),
)

/**
 * What a query in WITH sees besides those before it: all of the list, or itself in the
 * last term of a UNION alone. Where it does not see a name, the database reads the real table.
 */
function sightOf(dialect: Dialect, isRecursive: boolean): 'all' | 'term' | 'none' {
  if (dialect === 'sqlite' || (dialect === 'postgresql' && isRecursive)) return 'all'
  // These three need no RECURSIVE.
  return isRecursive || ['mssql', 'oracle', 'snowflake'].includes(dialect) ? 'term' : 'none'
}

/** Reads the queries of a WITH, and gives the place where all of their names are defined. */
function readWith(node: unknown, place: Place): Place {
  const { recursive = false, cte_tables: ctes = [] } = withClause(node, place) ?? {}
  if (!ctes.length) return place
  const sight = sightOf(place.dialect, recursive)
  const whole = seeing(
    place,
    ctes.map(({ alias }) => alias.name),
  )
  let before = place
  for (const { alias, query: node } of ctes) {
    const own = sight === 'all' ? whole : before
    place.work.push(() => readQuery(node, own, sight === 'term' ? alias.name : undefined))
    before = seeing(before, [alias.name])
  }
  return whole
}

function readQuery(node: unknown, outer: Place, itself?: Name): void {
  const place = readWith(recordOf(node).with, outer)
  const { body: own, order_by: order, limit_clause: limit, fetch } = clauses(node, place)
  const [kind, contents] = variantOf(own)
  if (itself && kind === 'SetOperation' && [order, limit, fetch].every(isEmpty)) {
    const { left, op, set_quantifier: quantifier, right } = setOperation(contents, place)
    const takesDistinct = place.dialect === 'duckdb' || place.dialect === 'mysql'
    const isDistinct = quantifier === 'None' || quantifier === 'Distinct'
    if (op === 'Union' && (quantifier === 'All' || (takesDistinct && isDistinct))) {
      body(left, place)
      body(right, seeing(place, [itself]))
      return
    }
  }
  body(own, place)
}
