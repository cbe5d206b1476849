-- What format 1 wrote. It is never edited.
BEGIN TRANSACTION;
CREATE TABLE plugwire_formats (name TEXT PRIMARY KEY, version INTEGER NOT NULL);
INSERT INTO "plugwire_formats" VALUES('inbox',1);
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
INSERT INTO "plugwire_inbox" VALUES(1,'test','bdecfd46bec5fa825c8226950c2fc39445e4379e9d466c359dc81742dd7d80f6','a','done',NULL,1798111264683,'done',4951711264712,NULL,0,NULL,1798111264706,1,0,0,1,'[{"startedAt":1798111264710,"durationMs":1}]');
INSERT INTO "plugwire_inbox" VALUES(2,'test','4ca5c326a261a87c2c7b46566879c1d70a8561f137c812cb81a1742af71457c4','a','failed',NULL,1798111264686,'failed',NULL,'k',0,NULL,1798111264706,1,0,0,1,'[{"startedAt":1798111264711,"durationMs":1,"error":"HANDLER_ERROR: The handler threw: down"}]');
INSERT INTO "plugwire_inbox" VALUES(3,'test','d7f780abd89354ad728e0a99c3efce02353062bedc23af216307eb4f614bd53e','a','held',NULL,1798111264687,'waiting',NULL,'k',1,NULL,NULL,0,0,0,0,'[]');
CREATE TABLE plugwire_inbox_counts (
  receiver TEXT, status TEXT, count INTEGER NOT NULL, PRIMARY KEY (receiver, status)
) WITHOUT ROWID;
INSERT INTO "plugwire_inbox_counts" VALUES('test','done',1);
INSERT INTO "plugwire_inbox_counts" VALUES('test','failed',1);
INSERT INTO "plugwire_inbox_counts" VALUES('test','running',0);
INSERT INTO "plugwire_inbox_counts" VALUES('test','waiting',1);
CREATE TABLE plugwire_inbox_payloads (id INTEGER PRIMARY KEY, delivery TEXT NOT NULL);
INSERT INTO "plugwire_inbox_payloads" VALUES(1,'{"format":1,"receiver":"test","key":"bdecfd46bec5fa825c8226950c2fc39445e4379e9d466c359dc81742dd7d80f6","hasHandler":true,"event":{"event":"a","deliveryId":"done","data":{},"body":{"event":"a","deliveryId":"done","occurredAt":"2026-12-24T11:21:04.678Z","projectId":"00000000-0000-4000-8000-000000000000","pluginSlug":"test-plugin","data":{}},"occurredAt":"2026-12-24T11:21:04.678Z","projectId":"00000000-0000-4000-8000-000000000000","pluginSlug":"test-plugin"}}');
INSERT INTO "plugwire_inbox_payloads" VALUES(2,'{"format":1,"receiver":"test","key":"4ca5c326a261a87c2c7b46566879c1d70a8561f137c812cb81a1742af71457c4","hasHandler":true,"event":{"event":"a","deliveryId":"failed","data":{"key":"k","text":"Größe 💥"},"body":{"event":"a","deliveryId":"failed","occurredAt":"2026-12-24T11:21:04.685Z","projectId":"00000000-0000-4000-8000-000000000000","pluginSlug":"test-plugin","data":{"key":"k","text":"Größe 💥"}},"occurredAt":"2026-12-24T11:21:04.685Z","projectId":"00000000-0000-4000-8000-000000000000","pluginSlug":"test-plugin"}}');
INSERT INTO "plugwire_inbox_payloads" VALUES(3,'{"format":1,"receiver":"test","key":"d7f780abd89354ad728e0a99c3efce02353062bedc23af216307eb4f614bd53e","hasHandler":true,"event":{"event":"a","deliveryId":"held","data":{"key":"k"},"body":{"event":"a","deliveryId":"held","occurredAt":"2026-12-24T11:21:04.687Z","projectId":"00000000-0000-4000-8000-000000000000","pluginSlug":"test-plugin","data":{"key":"k"}},"occurredAt":"2026-12-24T11:21:04.687Z","projectId":"00000000-0000-4000-8000-000000000000","pluginSlug":"test-plugin"}}');
CREATE INDEX plugwire_inbox_due ON plugwire_inbox (status, receiver, due_at);
CREATE INDEX plugwire_inbox_status ON plugwire_inbox (status);
CREATE INDEX plugwire_inbox_event ON plugwire_inbox (status, event);
CREATE INDEX plugwire_inbox_received ON plugwire_inbox (received_at);
CREATE INDEX plugwire_inbox_delivery ON plugwire_inbox (delivery_id);
CREATE INDEX plugwire_inbox_order ON plugwire_inbox (order_key, is_held)
  WHERE order_key IS NOT NULL AND status != 'done';
CREATE TRIGGER plugwire_inbox_added AFTER INSERT ON plugwire_inbox BEGIN 
  INSERT INTO plugwire_inbox_counts VALUES (new.receiver, new.status, 1)
  ON CONFLICT (receiver, status) DO UPDATE SET count = count + excluded.count; END;
CREATE TRIGGER plugwire_inbox_moved AFTER UPDATE OF status ON plugwire_inbox
  BEGIN 
  INSERT INTO plugwire_inbox_counts VALUES (old.receiver, old.status, -1)
  ON CONFLICT (receiver, status) DO UPDATE SET count = count + excluded.count; 
  INSERT INTO plugwire_inbox_counts VALUES (new.receiver, new.status, 1)
  ON CONFLICT (receiver, status) DO UPDATE SET count = count + excluded.count; END;
CREATE TRIGGER plugwire_inbox_removed AFTER DELETE ON plugwire_inbox
  BEGIN 
  INSERT INTO plugwire_inbox_counts VALUES (old.receiver, old.status, -1)
  ON CONFLICT (receiver, status) DO UPDATE SET count = count + excluded.count; DELETE FROM plugwire_inbox_payloads WHERE id = old.id; END;
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('plugwire_inbox',3);
COMMIT;
