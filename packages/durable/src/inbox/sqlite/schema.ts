import { PlugwireError } from '@plugwire/core'
import type { Connection } from '../../sqlite/connection'

/** The version of this layout. A change needs a migration from every earlier one. */
const FORMAT = 1

const COUNT = (row: string, change: number): string => `
  INSERT INTO plugwire_inbox_counts VALUES (${row}.receiver, ${row}.status, ${change})
  ON CONFLICT (receiver, status) DO UPDATE SET count = count + excluded.count;`

// Each index ends in the id, which gives the order of arrival. Only one of them grows at random
// places, which is what keeps writes as quick in a large file as in a small one.
const TABLES = `
CREATE TABLE IF NOT EXISTS plugwire_formats (name TEXT PRIMARY KEY, version INTEGER NOT NULL);
INSERT INTO plugwire_formats VALUES ('inbox', ${FORMAT});

CREATE TABLE plugwire_inbox (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  receiver TEXT NOT NULL,
  key TEXT,
  event TEXT NOT NULL,
  delivery_id TEXT,
  tenant TEXT,
  received_at INTEGER NOT NULL,
  status TEXT NOT NULL DEFAULT 'waiting',
  due_at INTEGER,
  order_key TEXT,
  is_held INTEGER NOT NULL DEFAULT 0,
  owner TEXT,
  started_at INTEGER,
  tries INTEGER NOT NULL DEFAULT 0,
  losses INTEGER NOT NULL DEFAULT 0,
  skip_dedupe INTEGER NOT NULL DEFAULT 0,
  attempt_count INTEGER NOT NULL DEFAULT 0,
  attempts TEXT NOT NULL DEFAULT '[]'
);
CREATE INDEX plugwire_inbox_due ON plugwire_inbox (status, receiver, due_at);
CREATE INDEX plugwire_inbox_status ON plugwire_inbox (status);
CREATE INDEX plugwire_inbox_event ON plugwire_inbox (status, event);
CREATE INDEX plugwire_inbox_received ON plugwire_inbox (received_at);
CREATE INDEX plugwire_inbox_delivery ON plugwire_inbox (delivery_id);
CREATE INDEX plugwire_inbox_order ON plugwire_inbox (order_key, is_held)
  WHERE order_key IS NOT NULL AND status != 'done';

CREATE TABLE plugwire_inbox_payloads (id INTEGER PRIMARY KEY, delivery TEXT NOT NULL);

CREATE TABLE plugwire_inbox_counts (
  receiver TEXT, status TEXT, count INTEGER NOT NULL, PRIMARY KEY (receiver, status)
) WITHOUT ROWID;
CREATE TRIGGER plugwire_inbox_added AFTER INSERT ON plugwire_inbox BEGIN ${COUNT('new', 1)} END;
CREATE TRIGGER plugwire_inbox_moved AFTER UPDATE OF status ON plugwire_inbox
  BEGIN ${COUNT('old', -1)} ${COUNT('new', 1)} END;
CREATE TRIGGER plugwire_inbox_removed AFTER DELETE ON plugwire_inbox
  BEGIN ${COUNT('old', -1)} DELETE FROM plugwire_inbox_payloads WHERE id = old.id; END;`

/**
 * Makes the tables if they are missing. It first throws, having changed nothing, on a later format,
 * or on a `file` that some other program made.
 */
export function setUp(connection: Connection, file: string | undefined): void {
  const isThere = connection.transact(() => inspect(connection, file), 'DEFERRED')
  if (file) connection.db.exec('PRAGMA journal_mode = WAL')
  if (isThere) return
  // Another process may have made them since.
  connection.transact(() => inspect(connection, file) || connection.db.exec(TABLES))
}

/** Whether the inbox's tables are there. Throws if a later release has changed them. */
export function hasFormat(connection: Connection): boolean {
  const [found] = connection.all<{ version: number }>(
    "SELECT version FROM plugwire_formats WHERE name = 'inbox'",
  )
  if (!found || Number(found.version) === FORMAT) return Boolean(found)
  throw new PlugwireError(
    'UNAVAILABLE',
    `The inbox has format ${Number(found.version)}, and this release reads format ${FORMAT}. Upgrade Plugwire`,
  )
}

/** The error for a file that the inbox must not write to. */
export const notOurs = (file: string, what: string): PlugwireError =>
  new PlugwireError('INVALID_ARGUMENT', `${file} is not a Plugwire inbox: ${what}`)

function inspect(connection: Connection, file: string | undefined): boolean {
  const tables = connection.all<{ name: string }>('SELECT name FROM sqlite_master')
  if (tables.some(({ name }) => name === 'plugwire_formats')) return hasFormat(connection)
  if (!file || !tables.length) return false
  throw notOurs(
    file,
    "it has another program's tables. Pick another file, or pass { db } to share it",
  )
}
