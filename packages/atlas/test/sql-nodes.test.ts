import { afterAll, expect, it } from 'vitest'
import { admit } from '../src/sql/admit'
import { createParser } from '../src/sql/parser'
import { refusal } from './support'

const parser = createParser()
afterAll(parser.close)

const policy = {
  dialect: 'postgresql',
  tables: [[{ value: 'orders', isQuoted: false }]],
  forbiddenPatterns: [],
  rowLimit: 10,
  maxRows: 10,
}

it.each([
  'SELECT 1 FROM orders JOIN secrets ON true',
  'WITH a AS (SELECT 1 UNION SELECT 1 FROM secrets) SELECT 1',
  'SELECT CASE WHEN 1 IN (SELECT 1 FROM (SELECT 1 FROM secrets) a) THEN 1 END',
  'SELECT sum(1) OVER (ORDER BY (SELECT 1 FROM secrets)) LIMIT 1',
  'SELECT 1 FROM orders(1)',
  'SELECT pg_sleep(1)::int',
  'SELECT 1 INTO a',
  'SELECT 1 FROM orders FOR UPDATE',
])('still refuses %s when the parser renames any one field or kind', async (sql) => {
  const keys = new Set<string>()
  const renaming = (key?: string) => ({
    async parse(text, dialect) {
      const json = JSON.stringify(await parser.parse(text, dialect).then((it) => it.statements))
      for (const [, found] of json.matchAll(/"(\w+)":/g)) keys.add(found)
      return { statements: JSON.parse(json.replaceAll(`"${key}":`, `"${key}2":`)), comments: [] }
    },
  })
  await expect(admit(sql, { ...policy, parser: renaming() })).rejects.toEqual(
    refusal('QUERY_REJECTED'),
  )
  expect(keys.size).toBeGreaterThan(20)
  for (const key of keys) {
    await expect(admit(sql, { ...policy, parser: renaming(key) }), key).rejects.toEqual(
      refusal('QUERY_REJECTED'),
    )
  }
})

it('reads a chain that is deeper than a recursive walk could go', async () => {
  const sql = `SELECT 1 FROM orders WHERE ${Array(500).fill('a = 1').join(' OR ')}`
  expect(await admit(sql, { ...policy, parser })).toEqual({ sql: `${sql} LIMIT 11`, keep: 10 })
})
