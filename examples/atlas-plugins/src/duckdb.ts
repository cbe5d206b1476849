// A datasource: DuckDB, in this process.
import { DuckDBInstance } from '@duckdb/node-api'
import { createPlugin, type PluginDBConnection } from '@plugwire/atlas'
import { z } from 'zod'
import { readEntities } from './semantic'

async function connect(path: string, setUp: string | undefined): Promise<PluginDBConnection> {
  // The host's checks are a second line. The first is a database that can't reach files.
  const instance = await DuckDBInstance.create(path, { enable_external_access: 'false' })
  if (setUp) {
    const connection = await instance.connect()
    await connection.run(setUp).finally(() => connection.closeSync())
  }
  return {
    async query(sql, timeoutMs = 30_000) {
      // One for each query, so that an interrupt stops this one alone.
      const connection = await instance.connect()
      const timer = setTimeout(() => connection.interrupt(), timeoutMs)
      try {
        const reader = await connection.runAndReadAll(sql)
        return { columns: reader.columnNames(), rows: reader.getRowObjectsJson() }
      } finally {
        clearTimeout(timer)
        connection.closeSync()
      }
    },
    close: async () => instance.closeSync(),
  }
}

export const duckdb = createPlugin({
  configSchema: z.object({
    path: z.string().default(':memory:'),
    setUp: z.string().optional(),
    semanticRoot: z.string(),
  }),
  create: (config) => ({
    id: 'duckdb',
    name: 'DuckDB',
    types: ['datasource'],
    version: '1.0.0',
    config,
    connection: { dbType: 'duckdb', create: () => connect(config.path, config.setUp) },
    entities: () => readEntities(config.semanticRoot),
    dialect: 'Use DuckDB SQL. GROUP BY ALL groups by every column that is not an aggregate.',
  }),
})
