import { quote } from '../values'
import {
  aliased,
  call,
  callArguments,
  expression,
  expressions,
  jsonPath,
  maybe,
  ordering,
  subquery,
} from './expressions'
import { checkCall, checkTableCall } from './functions'
import {
  constant,
  dataType,
  dottedName,
  each,
  fields,
  list,
  name,
  never,
  oneOf,
  optional,
  type Place,
  type Reader,
  unread,
  variantOf,
} from './nodes'
import { allow, refuse } from './refuse'
import { checkTable } from './tables'

/** Reads the name that a source is given, with its columns. */
export const tableAlias = fields({
  explicit: constant,
  name,
  columns: list(fields({ name, data_type: dataType })),
  at: optional(name),
})

const alias = optional(tableAlias)

const sample = optional(
  oneOf(
    each(
      'BeforeTableAlias AfterTableAlias',
      fields({
        ...each('modifier name seed', constant),
        quantity: optional(fields({ value: expression, ...each('parenthesized unit', constant) })),
        bucket: optional(fields({ on: maybe, ...each('bucket total', constant) })),
        offset: maybe,
      }),
    ),
  ),
)

const HINTS =
  /^(?:NOLOCK|READUNCOMMITTED|READCOMMITTED|READPAST|NOWAIT|NOEXPAND|FORCESEEK|FORCESCAN|INDEX)$/i

/** One of SQL Server's hints, which are known here if they hold no lock. */
const hint: Reader<void> = (node, place) => {
  const word = oneOf({
    Identifier: name,
    Function: (contents) => call(contents, place).name[0],
  })(node, place)
  allow(HINTS.test(word?.value ?? ''), `The hint ${quote(word?.value)} is not allowed`)
}

const table = fields({
  name: dottedName,
  alias,
  args: optional(
    fields({ args: callArguments, settings: never('A query must not have SETTINGS') }),
  ),
  with_hints: list(hint),
  version: optional(
    oneOf(each('ForSystemTimeAsOf TimestampAsOf VersionAsOf Function', expression)),
  ),
  partitions: list(name),
  json_path: optional(jsonPath),
  sample,
  index_directives: list(
    oneOf<unknown>({
      MySql: fields({
        ...each('hint_type index_type for_clause', constant),
        index_names: list(name),
      }),
      IndexedBy: name,
      NotIndexed: constant,
    }),
  ),
  ...each('with_ordinality inheritance', constant),
})

const jsonColumns: Reader = list((node, place) => jsonColumn(node, place))
const jsonColumn: Reader = oneOf<unknown>({
  Named: fields({ name, type: dataType, ...each('path exists on_empty on_error', constant) }),
  ForOrdinality: name,
  Nested: fields({ path: constant, columns: jsonColumns }),
})

const xmlTable = fields({
  namespaces: list(fields({ uri: expression, name })),
  row_expression: expression,
  passing: fields({
    arguments: list(fields({ expr: expression, alias: optional(name), by_value: constant })),
  }),
  columns: list(
    fields({
      name,
      option: oneOf<unknown>({
        NamedInfo: fields({ type: dataType, ...each('path default', maybe), nullable: constant }),
        ForOrdinality: constant,
      }),
    }),
  ),
  alias,
})

const inner: Reader = (node, place) => source(node, place)

/** What may stand in FROM. Each takes its rows from parts that are checked in turn. */
const source: Reader = oneOf<unknown>({
  Table(node, place) {
    const { name, args } = table(node, place)
    const check = args ? checkTableCall : checkTable
    check(name, place)
  },
  Function(node, place) {
    const read = fields({
      name: dottedName,
      args: callArguments,
      alias,
      ...each('lateral with_ordinality', constant),
    })
    checkTableCall(read(node, place).name, place)
  },
  TableFunction(node, place) {
    const [kind, contents] = variantOf(fields({ expr: unread, alias })(node, place).expr)
    if (kind !== 'Function') refuse('FROM may have tables and subqueries alone')
    checkTableCall(call(contents, place).name, place)
  },
  Derived: fields({ lateral: constant, subquery, alias, sample }),
  NestedJoin: fields({ table_with_joins: (node, place) => from([node], place), alias }),
  UNNEST: fields({
    alias,
    array_exprs: expressions,
    with_offset_alias: optional(name),
    ...each('with_offset with_ordinality', constant),
  }),
  Pivot: fields({
    table: inner,
    aggregate_functions: list(aliased),
    value_column: expressions,
    value_source: oneOf<unknown>({ List: list(aliased), Any: ordering, Subquery: subquery }),
    default_on_null: maybe,
    alias,
  }),
  Unpivot: fields({
    table: inner,
    value: expression,
    name,
    columns: list(aliased),
    null_inclusion: constant,
    alias,
  }),
  JsonTable: fields({ json_expr: expression, json_path: constant, columns: jsonColumns, alias }),
  OpenJsonTable: fields({
    json_expr: expression,
    json_path: constant,
    columns: list(fields({ name, type: dataType, ...each('path as_json', constant) })),
    alias,
  }),
  XmlTable(node, place) {
    checkCall([{ value: 'XMLTABLE', isQuoted: false, index: undefined }], place)
    xmlTable(node, place)
  },
  MatchRecognize: fields({
    table: inner,
    partition_by: expressions,
    order_by: ordering,
    measures: list(aliased),
    rows_per_match: constant,
    // Like a type, these are keywords and names alone.
    ...each('after_match_skip pattern', dataType),
    symbols: list(fields({ symbol: name, definition: expression })),
    alias,
  }),
})

/** What follows ClickHouse's ARRAY JOIN is an expression, which the parser takes for a table. */
function array(node: unknown, place: Place): void {
  const [kind, contents] = variantOf(node)
  if (kind === 'Table') {
    const { name, args } = table(contents, place)
    if (args) checkCall(name, place)
  } else source(node, place)
}

const constraint = oneOf<unknown>({
  On: expression,
  Using: list(dottedName),
  ...each('Natural None', constant),
})

const joinOperator = oneOf<unknown>({
  ...each(
    'Join Inner Left LeftOuter Right RightOuter FullOuter CrossJoin StraightJoin',
    constraint,
  ),
  ...each('Semi LeftSemi RightSemi Anti LeftAnti RightAnti', constraint),
  ...each('CrossApply OuterApply ArrayJoin LeftArrayJoin InnerArrayJoin', constant),
  AsOf: fields({ match_condition: expression, constraint }),
})

/** Reads one join, and tells whether it is an ARRAY JOIN. */
export const join: Reader<boolean> = (node, place) => {
  const read = fields({ relation: unread, global: constant, join_operator: unread })(node, place)
  joinOperator(read.join_operator, place)
  const isArray = variantOf(read.join_operator)[0].endsWith('ArrayJoin')
  allow(!isArray || place.dialect === 'clickhouse', 'Only ClickHouse has ARRAY JOIN')
  const reader = isArray ? array : source
  reader(read.relation, place)
  return isArray
}

/** Reads the items of a FROM. */
export const from: Reader<void> = (node, place) => {
  // After an ARRAY JOIN, a comma brings another array.
  let isArray = false
  for (const item of list(fields({ relation: unread, joins: unread }))(node, place)) {
    const reader = isArray ? array : source
    reader(item.relation, place)
    isArray = list(join)(item.joins, place).at(-1) ?? isArray
  }
}
