import { FORMAT, SWEEP_ROWS } from '../shared/format'

/** SQL and the values for its parameters. */
export type Statement = [text: string, ...values: string[]]

// `now()` stands still in a transaction.
const NOW = 'statement_timestamp()'
const fromNow = (ms: string): string => `${NOW} + ${ms}::float8 * interval '1 millisecond'`

/** Writes a key in ASCII, which every database encoding holds. As JSON it means the same. */
export const asciiKey = (key: string): string =>
  key.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Begins a transaction that sees what others commit while it runs. */
export const BEGIN_READ_COMMITTED = 'BEGIN ISOLATION LEVEL READ COMMITTED'

/** Gives the format, and whether the table is there. */
export const VERSION = `SELECT version, to_regclass('plugwire_deliveries')::text
  FROM plugwire_formats WHERE name = 'deliveries'`

/**
 * Instances that start together take turns, since `IF NOT EXISTS` alone fails in a race. The index
 * is made only with its table: even a needless `CREATE INDEX` would wait for running handlers.
 */
export const SET_UP = `${BEGIN_READ_COMMITTED};
  SELECT pg_advisory_xact_lock(hashtextextended('plugwire_formats', 0));
  CREATE TABLE IF NOT EXISTS plugwire_formats (name text PRIMARY KEY, version integer NOT NULL);
  INSERT INTO plugwire_formats VALUES ('deliveries', ${FORMAT}) ON CONFLICT DO NOTHING;
  DO $$ BEGIN
    IF to_regclass('plugwire_deliveries') IS NULL THEN
      CREATE TABLE plugwire_deliveries
        (key text COLLATE "C" PRIMARY KEY, owner text, expires_at timestamptz NOT NULL);
      CREATE INDEX plugwire_deliveries_expiry ON plugwire_deliveries (expires_at);
    END IF;
  END $$;
  COMMIT`

// A row that is still live is set to what it holds, since only a written row is returned.
const claimIf = (condition: string): string => `
  INSERT INTO plugwire_deliveries AS held (key, owner, expires_at)
  SELECT $1::text, $2::text, ${fromNow('$3')} WHERE ${condition}
  ON CONFLICT (key) DO UPDATE SET
    owner = CASE WHEN held.expires_at > ${NOW} THEN held.owner ELSE excluded.owner END,
    expires_at = CASE WHEN held.expires_at > ${NOW} THEN held.expires_at ELSE excluded.expires_at END
  RETURNING owner`

/** Takes the key, the owner and the lease's length. Gives the owner that the row then has. */
export const CLAIM = claimIf('true')

/** The same, but it gives way at once to an open transaction on the key, and gives no row. */
export const CLAIM_OR_YIELD = claimIf(
  `pg_try_advisory_xact_lock(hashtextextended($1, 'plugwire_deliveries'::regclass::oid::bigint))`,
)

/** Takes the key. */
export const OWNER = `SELECT owner FROM plugwire_deliveries
  WHERE key = $1 AND (owner IS NOT NULL OR expires_at > ${NOW})`

/** Takes the key, the owner and the lease's length. */
export const RENEW = `UPDATE plugwire_deliveries SET expires_at = ${fromNow('$3')}
  WHERE key = $1 AND owner = $2`

/** Takes the key and the owner. */
export const RELEASE = 'DELETE FROM plugwire_deliveries WHERE key = $1 AND owner = $2'

/** Takes the key and the retention. Expired rows go in the same statement, to save a round trip. */
export const COMPLETE = `
  WITH swept AS (
    DELETE FROM plugwire_deliveries WHERE key = ANY (ARRAY(
      SELECT key FROM plugwire_deliveries WHERE expires_at <= ${NOW} AND key <> $1
      ORDER BY expires_at LIMIT ${SWEEP_ROWS} FOR UPDATE SKIP LOCKED)))
  INSERT INTO plugwire_deliveries (key, owner, expires_at) VALUES ($1, NULL, ${fromNow('$2')})
  ON CONFLICT (key) DO UPDATE SET owner = NULL, expires_at = excluded.expires_at`

/**
 * Takes the lease's length. The server then ends a transaction that is silent for that long, and,
 * where it can, a query whose client has gone. Gives the role and the search path.
 */
export const PREPARE = `SELECT current_setting('role'), current_setting('search_path'),
  set_config('idle_in_transaction_session_timeout', $1, true),
  CASE WHEN current_setting('client_connection_check_interval', true) = '0' AND version() ~ 'linux'
    THEN set_config('client_connection_check_interval', '1000', true) END`

/** Takes the role and the search path, which a handler may have changed to its tenant's. */
export const RESTORE = `SELECT set_config('role', $1, true), set_config('search_path', $2, true)`

/** Takes the key and the owner. Fails, through the cast, if the claim's row was rolled back. */
export const EXPECT_CLAIM = `SELECT
  (CASE WHEN count(*) = 1 THEN '1' ELSE 'The handler rolled back its transaction' END)::integer
  FROM plugwire_deliveries WHERE key = $1 AND owner = $2`
