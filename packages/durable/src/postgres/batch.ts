import type { PoolClient } from 'pg'
import type { Statement } from './sql'

/** What one statement gave. */
export interface Result {
  /** The server's word for what it did, such as `COMMIT`. */
  command: string
  rows: unknown[][]
}

/** The messages of the wire protocol that pg lets a custom query send. */
interface Wire {
  stream: { cork?(): void; uncork?(): void }
  parse(message: { text: string }): void
  bind(message: { values: string[] }): void
  execute(message: object): void
  sync(): void
}

/** Runs statements in order, stopping at an error, in one round trip where the client allows. */
export async function batch(client: PoolClient, statements: Statement[]): Promise<Result[]> {
  // pg-native and pg's pipeline mode take no custom queries.
  const { connection, pipeline } = client as { connection?: unknown; pipeline?: unknown }
  if (statements.length > 1 && connection && !pipeline) return together(client, statements)

  const results: Result[] = []
  for (const [text, ...values] of statements) {
    results.push(await client.query({ text, values, rowMode: 'array' }))
  }
  return results
}

/** `query` takes bound values or several statements, never both; a custom query takes both. */
function together(client: PoolClient, statements: Statement[]): Promise<Result[]> {
  return new Promise((resolve, reject) => {
    const results: Result[] = []
    let rows: unknown[][] = []
    const query = {
      // Tracing libraries read it.
      text: statements.map(([text]) => text).join(';'),
      // pg wraps it, to clear the timer of `query_timeout`.
      callback: (error?: Error): void => (error ? reject(error) : resolve(results)),
      submit(connection: unknown): void {
        const wire = connection as Wire
        wire.stream.cork?.()
        for (const [text, ...values] of statements) {
          wire.parse({ text })
          wire.bind({ values })
          wire.execute({})
        }
        wire.sync()
        wire.stream.uncork?.()
      },
      handleDataRow: ({ fields }: { fields: unknown[] }): unknown => rows.push(fields),
      handleCommandComplete({ text }: { text: string }): void {
        results.push({ command: text, rows })
        rows = []
      },
      handleError: (error: Error): void => query.callback(error),
      handleReadyForQuery: (): void => query.callback(),
    }
    client.query(query)
  })
}
