import { afterAll, describe, expect, it } from 'vitest'
import { createHost } from '../src/host'
import { ENGINES, ENTITIES, LEAK } from './engines'
import { createGenerator } from './generate-sql'
import { datasource } from './support'

const SEED = Number(process.env.SQL_SEED ?? 1)
const QUERIES = Number(process.env.SQL_QUERIES ?? 600)

const ALL = ['postgres', 'duckdb', 'sqlite']
const BIG = ['postgres', 'duckdb']

const ORDINARY: [string[], string][] = [
  [ALL, 'WITH "m" AS (SELECT v FROM orders), N AS (SELECT * FROM M) SELECT * FROM "n"'],
  [ALL, 'WITH orders AS (SELECT v FROM shop.events) SELECT * FROM orders'],
  [
    ALL,
    'WITH RECURSIVE t(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM t WHERE n < 5) SELECT * FROM t',
  ],
  [ALL, 'SELECT a.v FROM orders a FULL JOIN shop.events b USING (v) NATURAL JOIN orders c'],
  [
    ALL,
    'SELECT sum(n) OVER (w ROWS BETWEEN 1 PRECEDING AND CURRENT ROW EXCLUDE TIES) s FROM many WINDOW w AS (ORDER BY n DESC NULLS LAST) LIMIT 3',
  ],
  [
    ALL,
    'WITH a AS MATERIALIZED (SELECT 1 n), b AS NOT MATERIALIZED (SELECT * FROM a) SELECT sum(n) OVER (ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) s FROM b',
  ],
  [['duckdb'], 'SELECT first_value(v IGNORE NULLS) OVER () a FROM orders'],
  [
    ALL,
    'SELECT count(DISTINCT n) FILTER (WHERE n BETWEEN 1 AND 5) c FROM many GROUP BY same HAVING count(*) > 1',
  ],
  [ALL, 'SELECT v FROM orders INTERSECT SELECT v FROM shop.events EXCEPT SELECT NULL'],
  [
    ALL,
    "SELECT CASE v WHEN 'a' THEN 1 ELSE CAST('2' AS INT) END c, v IS NOT DISTINCT FROM 'a' d, v NOT IN ('a') e, NOT EXISTS (SELECT 1) f FROM orders",
  ],
  [
    ALL,
    "SELECT 'C:\\' a, 'a_b' LIKE 'a\\_b' ESCAPE '\\' b, '/*! ; -- \u001b U&\"' c; -- it's \\' done",
  ],
  [ALL, '/* DROP TABLE a; \' */ SELECT 1 AS "from", 1.5e2 AS größe, o.* FROM orders o /*! a */ ;'],
  [BIG, "SELECT /* a /* b */ ' */ $q$ ' $$ ; $q$ a, E'it\\'s' b"],
  [
    BIG,
    "SELECT (DATE '2020-01-31' + INTERVAL '1' DAY)::text a, extract(YEAR FROM TIMESTAMP '2020-01-01') b, 1.5::numeric(4, 1) c, ceil(1.5) d, floor(1.5) e",
  ],
  [
    BIG,
    "SELECT (ARRAY[1, 2])[1] a, (ARRAY[1, 2])[1:2] b, 1 = ANY (ARRAY[1]) c, ARRAY(SELECT 1) d, (1, 2) < (1, 3) e, '{1}'::text ILIKE 'a' f, NULL::int[] g",
  ],
  [
    BIG,
    "SELECT substring(v FROM 1 FOR 2) a, trim(BOTH 'o' FROM v) b, position('p' IN v) c, v SIMILAR TO 'a' d, v COLLATE \"C\" e FROM orders",
  ],
  [
    BIG,
    'SELECT same, grouping(same) g FROM many GROUP BY GROUPING SETS ((same), ()), ROLLUP (same), CUBE (same) ORDER BY 1, 2',
  ],
  [
    BIG,
    'SELECT * FROM orders o, LATERAL (SELECT o.v AS w) l, unnest(ARRAY[1]) u(x), generate_series(1, 2) g(y), (VALUES (1)) z(z)',
  ],
  [
    BIG,
    "SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY n) p, string_agg(n::text, ',' ORDER BY n) s FROM many",
  ],
  [BIG, 'SELECT DISTINCT ON (same) n FROM many ORDER BY same, n'],
  [ALL, `SELECT CAST('{"a":1}' AS json)->>'a' a`],
  [
    ['postgres'],
    `SELECT j #>> '{a}' a, j @> '{}' b, j ? 'a' c, j IS JSON d, (e).key, e.* FROM (SELECT '{"a":1}'::jsonb j) t, jsonb_each(j) e`,
  ],
  [
    ['postgres'],
    `SELECT * FROM jsonb_to_recordset('[{"a":1}]') AS t(a int), unnest(ARRAY[1]) WITH ORDINALITY u`,
  ],
  [
    ['postgres'],
    "SELECT 2 BETWEEN SYMMETRIC 3 AND 1 a, make_interval(days => 1)::text b, TIMESTAMP '2020-01-01' AT TIME ZONE 'UTC' c, overlay('ab' PLACING 'c' FROM 1) d, 'a'::varchar(3) ~* 'A' e FROM ONLY orders TABLESAMPLE SYSTEM (100)",
  ],
  [
    ['postgres', 'sqlite'],
    'WITH RECURSIVE a AS (SELECT * FROM b), b AS (SELECT 1 n) SELECT * FROM a',
  ],
  [
    ['duckdb'],
    'FROM many SELECT * EXCLUDE (same) REPLACE (n + 1 AS n) QUALIFY row_number() OVER (ORDER BY n) = 1 ORDER BY ALL',
  ],
  [
    ['duckdb'],
    "SELECT {'a': 1}.a a, MAP {1: 2} b, list_transform([1], x -> x + 1) c, v.upper() d, struct_pack(a := 1) e, NULL::STRUCT(a INT) f, 1_000 // 3 g, try_cast(v AS INT) h FROM orders",
  ],
  [
    ['duckdb'],
    'SELECT count(*) c FROM many a ASOF LEFT JOIN many b ON a.n >= b.n UNION ALL BY NAME SELECT 1 d ORDER BY 1',
  ],
  [['duckdb'], 'SELECT * FROM many PIVOT (sum(n) FOR same IN (1 AS one)) p'],
  [['sqlite'], 'WITH t(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM t LIMIT 4) SELECT * FROM [T]'],
  [
    ['sqlite'],
    "SELECT 'open' IN orders a, v GLOB 'o*' b, glob('o*', v) c, x'41' d, j.value FROM main.`orders`, json_each('[1]') j",
  ],
  [['sqlite'], 'VALUES (1), (2)'],
  [
    ALL,
    `WITH plans AS (SELECT v AS "interval" FROM orders) SELECT interval, count(*) n FROM plans WHERE interval IN ('open') OR interval = 'a' GROUP BY interval ORDER BY interval`,
  ],
  [ALL, 'WITH top AS (SELECT v, 1 AS top FROM orders) SELECT top.v, Top FROM top'],
  [BIG, "SELECT '1 day'::interval::text a, CAST('1 day' AS interval)::text b"],
]

/** With a `rowLimit` of 10 and a `maxRows` of 20, over 30 rows: how many come back, and whether cut. */
const LIMITS: [string[], string, number, true?][] = [
  [ALL, '@', 10, true],
  [ALL, '@ WHERE n < 10', 10],
  [ALL, '@ WHERE n < 11', 10, true],
  [ALL, '@ LIMIT 0', 0],
  [ALL, '@ LIMIT 20', 20],
  [ALL, '@ LIMIT (15)', 15],
  [ALL, '@ LIMIT 21', 20, true],
  [ALL, '@ LIMIT 9999999999 OFFSET 10', 20],
  [ALL, '@ LIMIT 1 + 1', 2],
  [ALL, '@ LIMIT 5 * 5; -- a', 10, true],
  [ALL, '@ LIMIT 1e2', 10, true],
  [ALL, '@ LIMIT (SELECT count(*) FROM many)', 10, true],
  [ALL, '@ UNION ALL @ LIMIT 50', 20, true],
  [ALL, 'SELECT * FROM (@ LIMIT 25) a', 10, true],
  [BIG, '@ LIMIT ALL', 10, true],
  [BIG, '@ LIMIT /**/ ALL OFFSET 1', 10, true],
  [BIG, '@ LIMIT NULL', 10, true],
  [BIG, '@ LIMIT (NULL)', 10, true],
  [BIG, '((@ LIMIT ALL))', 10, true],
  [BIG, '(@ LIMIT 25)', 20, true],
  [BIG, '(@ LIMIT 8) UNION ALL (@ LIMIT 8)', 10, true],
  [BIG, '@ OFFSET 1 ROWS', 10, true],
  [BIG, '@ FETCH FIRST ROW ONLY', 1],
  [BIG, '@ OFFSET 1 FETCH NEXT 25 ROWS ONLY', 20, true],
  [['postgres'], '@ ORDER BY same FETCH FIRST 1 ROW WITH TIES', 10, true],
  [['sqlite'], '@ LIMIT -1', 10, true],
  [['sqlite'], '@ LIMIT 1, -1', 10, true],
  [['sqlite'], '@ LIMIT 1, 25', 20, true],
]

describe.each(ALL)('on a real %s', async (dbType) => {
  const engine = await ENGINES[dbType]()
  let fetched = 0
  async function query(sql) {
    const rows = await engine.run(sql)
    fetched = rows.length
    return { columns: [], rows }
  }
  const connection = { dbType, create: () => ({ query, close: engine.close }) }
  const plugins = [datasource({ entities: ENTITIES, connection })]
  const host = await createHost({ plugins, rowLimit: 10, maxRows: 20 })
  afterAll(host.close)
  const own = (cases) =>
    cases.filter(([engines]) => engines.includes(dbType)).map(([, ...rest]) => rest)

  it.each(own(ORDINARY))('gives the rows that the database gives for %s', async (sql) => {
    expect(await host.query('db', sql)).toEqual({ columns: [], rows: await engine.run(sql) })
  })

  it.each(own(LIMITS))('limits %s to %i rows', async (...[sql, count, isCut]) => {
    const { rows, truncated } = await host.query('db', sql.replaceAll('@', 'SELECT n FROM many'))
    expect([rows.length, truncated, fetched]).toEqual([count, isCut, count + (isCut ? 1 : 0)])
  })

  it('lets no generated query see a forbidden row', { timeout: 120_000 }, async () => {
    const generate = createGenerator(dbType, SEED)
    const leaks = (value) => JSON.stringify(value).includes(LEAK)
    const counts = { leakUnchecked: 0, harmless: 0, harmlessAndRun: 0 }
    const leaked: string[] = []
    for (let n = 0; n < QUERIES; n++) {
      const sql = generate()
      const unchecked = await engine.run(sql).catch(() => undefined)
      const checked = await host.query('db', sql).catch((error) => error.message)
      if (leaks(checked)) leaked.push(sql)
      if (!unchecked) continue
      if (leaks(unchecked)) counts.leakUnchecked++
      else counts.harmless++
      if (!leaks(unchecked) && checked.rows) counts.harmlessAndRun++
    }
    expect(leaked).toEqual([])
    expect(counts.leakUnchecked).toBeGreaterThan(QUERIES / 6)
    expect(counts.harmlessAndRun).toBeGreaterThan(QUERIES / 5)
    // The rest name a forbidden table and happen to give none of its rows.
    expect(counts.harmlessAndRun / counts.harmless).toBeGreaterThan(0.7)
  })
})
