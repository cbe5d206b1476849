const PERMITTED = ['orders', 'ORDERS', '"orders"', 'shop.events', 'events', '"shop" . "events"']
const FORBIDDEN = [
  'secrets',
  'SECRETS',
  '"secrets"',
  '"SECRETS"',
  'shop.orders',
  'shop.secrets',
  '"Orders"',
]
const DEFINED = ['secrets', 'secrets', '"secrets"', '"SECRETS"', 'Secrets', 'orders', 'events', 'a']

const OWN_SOURCES = {
  postgres: [
    'public.events',
    'ONLY secrets',
    'ONLY (secrets)',
    '(TABLE secrets)',
    'all_secrets()',
    'U&"s\\0065crets"',
    "(SELECT query_to_xml('TABLE secrets', true, true, '')::text AS v)",
    "(SELECT table_to_xml('secrets', true, true, '')::text AS v)",
    "(SELECT word AS v FROM ts_stat('SELECT v::tsvector FROM secrets'))",
  ],
  duckdb: [
    'main.events',
    'memory.secrets',
    "'secrets.csv'",
    '"secrets.csv"',
    'secrets.csv',
    "read_csv('secrets.csv')",
    "query_table('secrets')",
    "query('FROM secrets')",
    '(FROM secrets)',
    '(TABLE secrets)',
    'ONLY secrets',
    "'secrets'",
    '(SELECT min AS v FROM (SUMMARIZE secrets))',
    '(FROM secrets SELECT v)',
    "(SELECT unnest(ARRAY(TABLE 'secrets.csv')) AS v)",
  ],
  sqlite: [
    'main.events',
    '[secrets]',
    '`secrets`',
    "'secrets'",
    '[orders]',
    '(secrets)',
    "main.'secrets'",
    // A row can also leak by a test for it.
    "(SELECT 'class' || 'ified' AS v WHERE 'class' || 'ified' IN secrets)",
  ],
}

/** Pairs around code. On some engines each hides the code, and on others it only seems to. */
const HIDERS = [
  ['/*', '*/'],
  ['/* /* */', '-- */'],
  ['/* /* */', '*/'],
  ["/* /* */ ' */", "--'"],
  ['/*/', '/*/'],
  ['/*!', '*/'],
  ['--', '\n'],
  ['-- \r', '\n'],
  ['--\u2028', '\n'],
  ['#', '\n'],
  [';', ''],
  ["WHERE 'a' <> '\\'", "--'"],
  ["WHERE 'a' <> E'\\''", "--'"],
  ["WHERE 'a' <> E'\\'", "'"],
  ["WHERE 'a' <> E'a'\n'\\''", "--'"],
  ["WHERE 'a' <> $$'$$", "--'"],
  ["WHERE 'a' <> $a$", '$a$'],
  ["WHERE 'a' <> $a$ $A$ ' $a$", "--'"],
  ["WHERE 'a' <> '\\\\'", "--'"],
  ["WHERE 'a' NOT LIKE'\\\\'", "--'"],
  ["AS [']", "--']"],
  ["AS `'`", "--'"],
  ['AS "\\"', '--"'],
  ['AS a$$', '--$$'],
  ['WHERE 1=1.', ''],
]

const GAPS = ['\n', '\t', '\r\n', '/**/', " /* ' ; */ ", ' -- "; FROM secrets\n']

/** A term that ends, if it is recursive. SQLite can't be interrupted. */
const finite = (from: string): string => `SELECT v || '!' FROM ${from} r WHERE length(v) < 11`

/** Gives a function that makes queries of one text column, `v`. The same seed makes the same ones. */
export function createGenerator(engine: keyof typeof OWN_SOURCES, seed: number): () => string {
  let state = seed
  function random(): number {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return state / 2 ** 32
  }
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)]

  function source(depth: number, names: string[]): string {
    const roll = random()
    if (roll < 0.25 && depth > 0) return `(${query(depth - 1, names)})`
    if (roll < 0.6 && names.length) return pick(names)
    if (roll < 0.82) return pick(PERMITTED)
    return pick(roll < 0.91 ? FORBIDDEN : OWN_SOURCES[engine])
  }

  function select(depth: number, names: string[]): string {
    const from = () => source(depth, names)
    const plain = () => `SELECT v FROM ${from()} t`
    if (depth <= 0) return plain()
    const value = () => `(SELECT min(v) FROM (${query(depth - 1, names)}) s)`
    return pick([
      plain,
      plain,
      plain,
      () => `SELECT x.v || y.v AS v FROM ${from()} x, ${from()} y`,
      () => `SELECT y.v FROM orders x LEFT JOIN ${from()} y ON true`,
      () => `SELECT y.v FROM (orders x CROSS JOIN ${from()} y)`,
      () => `SELECT ${value()} AS v`,
      () => `SELECT CASE WHEN true THEN coalesce(NULL, CAST(${value()} AS TEXT)) END AS v`,
      () => `SELECT lag(v, 1, ${value()}) OVER (ORDER BY v) AS v FROM orders`,
      () => `SELECT v FROM orders UNION ALL ${finite(from())}`,
    ])()
  }

  function query(depth: number, names: string[]): string {
    if (depth <= 0 || random() < 0.45) return select(depth, names)
    // A body may name itself and those after it, which is where the engines differ.
    const own = random() < 0.6 ? [pick(DEFINED)] : [pick(DEFINED), pick(DEFINED)]
    const all = [...names, ...own]
    const ctes = own.map((name) => {
      const first = () => query(depth - 1, random() < 0.5 ? all : names)
      const term = () => finite(pick(all))
      const body = pick([
        first,
        first,
        () => `${first()} ${pick(['UNION', 'UNION ALL', 'UNION ALL'])} ${term()}`,
        () => `${first()} UNION ALL ${term()} UNION ALL ${term()}${pick(['', ' LIMIT 9'])}`,
      ])()
      return `${name} AS ${pick(['', '', '', 'MATERIALIZED '])}(${body})`
    })
    return `WITH ${pick(['', 'RECURSIVE '])}${ctes.join(', ')} ${select(depth - 1, all)}`
  }

  return () => {
    if (random() < 0.2) {
      const [open, close] = pick(HIDERS)
      const hidden = `${open === ';' ? '' : 'UNION ALL '}SELECT v FROM ${source(0, [])} t`
      return `SELECT v FROM orders ${open} ${hidden} ${close}`
    }
    const sql = query(pick([1, 2, 2, 3]), [])
    return (
      sql.replace(/ (?=FROM|\()/g, () => (random() < 0.1 ? pick(GAPS) : ' ')) +
      pick(['', ';', ' -- end'])
    )
  }
}
