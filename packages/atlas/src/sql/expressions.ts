import { checkCall, checkField, checkSetCall, checkTableCall } from './functions'
import {
  constant,
  dataType,
  dottedName,
  each,
  fields,
  list,
  type Name,
  name,
  oneOf,
  optional,
  type Place,
  type Reader,
  recordOf,
  tuple,
  unknown,
  unread,
  variantOf,
} from './nodes'
import { refuse } from './refuse'
import { checkTable } from './tables'

/** Reads an expression, once the node that holds it has been read. */
export const expression: Reader<void> = (node, place) => {
  place.work.push(() => anyExpression(node, place))
}

/** Reads a list of expressions. */
export const expressions: Reader<unknown[]> = list(expression)

/** Reads an expression that may be absent. */
export const maybe: Reader = optional(expression)

/** Reads a query inside another. */
export const subquery: Reader<void> = (node, place) => place.readQuery(node, place)

/** Reads an expression that may have an alias. */
export const aliased: Reader = fields({ expr: expression, alias: optional(name) })

/** Reads the direction of a sort. */
export const sortOptions: Reader = fields({
  sort: optional(oneOf<unknown>({ Asc: constant, Desc: constant, Using: dottedName })),
  nulls_first: constant,
})

/** Reads the items of an ORDER BY. */
export const ordering: Reader = list(
  fields({
    expr: expression,
    options: sortOptions,
    with_fill: optional(fields(each('from to step', maybe))),
  }),
)

const bound = optional(oneOf(each('CurrentRow Preceding Following', maybe)))

/** Reads a window, or the name of one. */
export const window: Reader = oneOf<unknown>({
  NamedWindow: name,
  WindowSpec: fields({
    window_name: optional(name),
    partition_by: expressions,
    order_by: ordering,
    window_frame: optional(fields({ units: constant, start_bound: bound, end_bound: bound })),
  }),
})

const single = (reader: Reader): Reader => oneOf({ Single: reader, Multiple: list(reader) })

/** Reads a renaming, as in `a AS b`. */
export const renaming: Reader = fields({ ident: name, alias: name })

/** Reads the columns after EXCLUDE. */
export const exclusion: Reader = optional(
  single((node, place) => (Array.isArray(node) ? dottedName : name)(node, place)),
)

/** Reads what may follow a `*`. */
export const wildcard: Reader = fields({
  wildcard_token: constant,
  opt_ilike: constant,
  opt_exclude: exclusion,
  opt_except: optional(fields({ first_element: name, additional_elements: list(name) })),
  opt_replace: optional(
    fields({ items: list(fields({ expr: expression, column_name: name, as_keyword: constant })) }),
  ),
  opt_rename: optional(single(renaming)),
  opt_alias: optional(name),
})

const argumentValue = oneOf<unknown>({
  Expr: expression,
  Wildcard: constant,
  QualifiedWildcard: dottedName,
  WildcardWithOptions: wildcard,
})

/** Reads the arguments of a call. */
export const callArguments: Reader = list(
  oneOf<unknown>({
    Unnamed: argumentValue,
    Named: fields({ name, arg: argumentValue, operator: constant }),
    ExprNamed: fields({ name: expression, arg: argumentValue, operator: constant }),
  }),
)

const argumentList = oneOf<unknown>({
  None: constant,
  Subquery: subquery,
  List: fields({
    duplicate_treatment: constant,
    args: callArguments,
    clauses: list(
      oneOf<unknown>({
        ...each('IgnoreOrRespectNulls Separator JsonNullClause OnOverflow', constant),
        ...each('Limit Where', expression),
        OrderBy: ordering,
        Having: tuple(constant, expression),
        JsonReturningClause: fields({ data_type: dataType }),
      }),
    ),
  }),
})

/** Reads a call, and gives the function's name. The caller checks that name. */
export const call: Reader<{ name: Name[] }> = fields({
  name: dottedName,
  uses_odbc_syntax: constant,
  parameters: argumentList,
  args: argumentList,
  within_group: ordering,
  filter: maybe,
  null_treatment: constant,
  over: optional(window),
})

/** Reads the steps into a JSON value. */
export const jsonPath: Reader = fields({
  path: list(
    oneOf<unknown>({ Dot: constant, ...each('Bracket ColonBracket', fields({ key: expression })) }),
  ),
})

// The parser gets every string as a plain one. Any other kind is text that it split in its own way.
const literal = fields({
  value: oneOf(
    each('Number SingleQuotedString HexStringLiteral Boolean Null Placeholder', constant),
  ),
  span: constant,
})

const step = oneOf<unknown>({
  Dot(node, place) {
    const [kind, contents] = variantOf(node)
    if (kind === 'Identifier') checkField(name(contents, place))
    expression(node, place)
  },
  Subscript: oneOf<unknown>({
    Index: fields({ index: expression }),
    Slice: fields(each('lower_bound upper_bound stride', maybe)),
  }),
})

/** In ClickHouse, `x IN name` and `x IN f()` read a table, in any number of parentheses. */
function checkSet(node: unknown, place: Place): void {
  const [kind, contents] = variantOf(node)
  if (kind === 'Nested') checkSet(contents, place)
  if (kind === 'Identifier') checkTable([name(contents, place)], place)
  if (kind === 'CompoundIdentifier') checkTable(list(name)(contents, place), place)
  if (kind === 'Function') checkSetCall(dottedName(recordOf(contents).name, place), place)
  if (kind === 'CompoundFieldAccess') unknown('a field alone after IN')
}

const inTarget = oneOf<unknown>({
  Subquery: subquery,
  Unnest: expression,
  List(node, place) {
    const [only, other] = list(unread)(node, place)
    if (place.dialect === 'clickhouse' && only && !other) checkSet(only, place)
    expressions(node, place)
  },
  Table(node, place) {
    const table = fields({ name: dottedName, args: callArguments })(node, place)
    const check = Array.isArray(recordOf(node).args) ? checkTableCall : checkTable
    check(table.name, place)
  },
})

const binaryOperator: Reader = (node, place) =>
  node === 'Assignment' ? refuse('A query must not set a variable') : constant(node, place)

/** A unit of time has the form of a type: a keyword, or a name. */
const unit: Reader = dataType
const pair = each('left right', expression)
const pattern = fields({
  ...each('negated any regexp', constant),
  ...each('expr pattern', expression),
  escape_char: (node, place) => ('span' in recordOf(node ?? {}) ? constant : maybe)(node, place),
})

const anyExpression: Reader = oneOf<unknown>({
  Identifier: name,
  CompoundIdentifier: (node, place) => list(name)(node, place).slice(1).forEach(checkField),
  CompoundFieldAccess: fields({ root: expression, access_chain: list(step) }),
  JsonAccess: fields({ value: expression, path: jsonPath }),
  Value: literal,
  TypedString: fields({ data_type: dataType, value: literal, uses_odbc_syntax: constant }),
  Prefixed: fields({ prefix: name, value: expression }),
  Wildcard: constant,
  QualifiedWildcard: tuple(dottedName, constant),
  Function: (node, place) => checkCall(call(node, place).name, place),
  Subquery: subquery,
  Exists: fields({ subquery, negated: constant }),
  In: fields({ expr: expression, target: inTarget, negated: constant, global: constant }),

  ...each('Nested Prior OuterJoin IsNull IsNotNull IsTrue IsNotTrue', expression),
  ...each('IsFalse IsNotFalse IsUnknown IsNotUnknown', expression),
  ...each('IsDistinctFrom IsNotDistinctFrom', tuple(expression, expression)),
  ...each(
    'IsNormalized IsJson',
    fields({ expr: expression, ...each('form kind unique_keys negated', constant) }),
  ),
  ...each('Like ILike SimilarTo RLike', pattern),
  ...each('AnyOp AllOp', fields({ ...pair, compare_op: constant, is_some: constant })),
  BinaryOp: fields({ ...pair, op: binaryOperator }),
  UnaryOp: fields({ op: constant, expr: expression }),
  Between: fields({ ...each('expr low high', expression), negated: constant }),
  MemberOf: fields(each('value array', expression)),
  MatchAgainst: fields({
    columns: list(dottedName),
    ...each('match_value opt_search_modifier', constant),
  }),
  Case: fields({
    ...each('case_token end_token', constant),
    ...each('operand else_result', maybe),
    conditions: list(fields(each('condition result', expression))),
  }),

  Cast: fields({ expr: expression, data_type: dataType, ...each('kind format array', constant) }),
  Convert: fields({
    ...each('is_try target_before_value', constant),
    expr: expression,
    data_type: dataType,
    charset: dottedName,
    styles: expressions,
  }),
  Collate: fields({ expr: expression, collation: dottedName }),
  AtTimeZone: fields(each('timestamp time_zone', expression)),
  Interval: fields({
    value: expression,
    ...each('leading_field last_field', unit),
    ...each('leading_precision fractional_seconds_precision', constant),
  }),
  ...each('Extract Ceil Floor', fields({ expr: expression, field: unit, syntax: constant })),
  Position: fields(each('expr in', expression)),
  Substring: fields({
    ...each('expr substring_from substring_for', maybe),
    ...each('special shorthand', constant),
  }),
  Trim: fields({
    ...each('expr trim_what', maybe),
    trim_where: constant,
    trim_characters: expressions,
  }),
  Overlay: fields(each('expr overlay_what overlay_from overlay_for', maybe)),

  ...each('GroupingSets Cube Rollup', list(expressions)),
  Tuple: expressions,
  Array: fields({ elem: expressions, named: constant }),
  Struct: fields({ values: expressions, fields: dataType }),
  Named: fields({ expr: expression, name }),
  Dictionary: list(fields({ key: name, value: expression })),
  Map: fields({ entries: list(fields(each('key value', expression))) }),
  Lambda: fields({ params: dataType, body: expression, syntax: constant }),
})
