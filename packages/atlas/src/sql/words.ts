import type { Dialect } from './dialect'
import { allow } from './refuse'
import { isCode, type Token } from './scan'
import { blank, mask } from './text'

const wordsOf = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/))

/** SQL Server needs no semicolon before these, and the parser takes them for aliases. */
const TSQL_STATEMENTS = wordsOf(`ADD ALTER BACKUP BEGIN BREAK BULK CHECKPOINT CLOSE COMMIT CONTINUE
  CREATE DBCC DEALLOCATE DECLARE DELETE DENY DROP DUMP EXEC EXECUTE GOTO GRANT IF INSERT KILL
  LINENO LOAD MERGE OPEN PRINT RAISERROR READTEXT RECONFIGURE RESTORE RETURN REVERT REVOKE ROLLBACK
  SAVE SET SETUSER SHUTDOWN TRUNCATE UPDATE UPDATETEXT USE WAITFOR WHILE WRITETEXT`)

const TSQL_LOCKS = wordsOf(
  'HOLDLOCK PAGLOCK REPEATABLEREAD SERIALIZABLE TABLOCK TABLOCKX UPDLOCK XLOCK',
)

const STRUCTURE = wordsOf('SELECT FROM JOIN UNION INTO WITH')
const DUCKDB_QUERIES = wordsOf(
  'DESC DESCRIBE PIVOT PIVOT_LONGER PIVOT_WIDER SHOW SUMMARIZE UNPIVOT',
)

/** Whether the database takes a bare word for the start of a clause, where the parser saw a name. */
export function isKeyword(word: string, dialect: Dialect): boolean {
  const upper = word.toUpperCase()
  if (upper === 'TABLE') return dialect !== 'clickhouse'
  return STRUCTURE.has(upper) || (dialect === 'duckdb' && DUCKDB_QUERIES.has(upper))
}

/** Refuses each way to a second statement, and the other things that show in the tokens alone. */
export function checkWords(tokens: readonly Token[], dialect: Dialect): void {
  const one = 'The query must be exactly one statement'
  const code = tokens.filter(isCode)
  const starts = code.filter(({ text }, at) => text !== ';' && (code[at - 1]?.text ?? ';') === ';')
  allow(starts.length === 1, one)

  // The parser reads `TABLE 'a.csv'` as a string of the type TABLE.
  const isTable = ({ text }: Token, at: number): boolean =>
    /^TABLE$/i.test(text) &&
    code[at - 1]?.text !== '.' &&
    code[at + 1]?.kind === 'string' &&
    isKeyword(text, dialect)
  allow(!code.some(isTable), 'A query must not read a file, nor name a table by a string')

  for (const { kind, text, start } of tokens) {
    const upper = text.toUpperCase()
    if (dialect === 'snowflake') allow(text !== '->>', `${one}, and ->> starts another`)
    if (dialect === 'mssql' && kind === 'word') {
      const reason =
        start === code[0]?.start
          ? 'Only a SELECT is allowed'
          : `${one}, and ${upper} starts another`
      allow(!TSQL_STATEMENTS.has(upper), reason)
      allow(!TSQL_LOCKS.has(upper), `A query must not lock rows, as ${upper} does`)
    }
    if (dialect === 'mysql' && kind === 'comment') {
      allow(!/^\/\*[MT]?!/.test(text), 'The query must not have a comment that MySQL would run')
      const isSetting = /^\/\*\+.*(?:SET_VAR|MAX_EXECUTION_TIME|RESOURCE_GROUP)/s.test(upper)
      allow(!isSetting, 'A hint must not change a setting')
    }
  }
}

/** Refuses a match of any pattern, unless the match lies wholly inside one string or comment. */
export function checkPatterns(tokens: readonly Token[], patterns: readonly RegExp[]): void {
  if (!patterns.length) return
  const sql = tokens.map(({ text }) => text).join('')
  const code = tokens.map((token) => (isCode(token) ? token.text : blank(token.text))).join('')
  // For each offset inside a string or a comment, where its contents end.
  const ends = new Uint32Array(sql.length)
  for (const { kind, text, start } of tokens) {
    if (kind !== 'string' && kind !== 'comment') continue
    const end = start + text.length - (kind === 'string' ? 1 : 0)
    ends.fill(end, start + 1, end)
  }
  const texts = [sql, code, mask(tokens)]
  for (const pattern of patterns) {
    const everywhere = new RegExp(pattern, `${pattern.flags.replace('g', '')}g`)
    for (const { 0: text, index } of texts.flatMap((it) => [...it.matchAll(everywhere)])) {
      const isIgnored = index + Math.max(text.length, 1) <= (ends[index] ?? 0)
      allow(isIgnored, `The query matches the forbidden pattern ${pattern}`)
    }
  }
}
