export type { SqliteDatabase } from './connection'
export { type D1Binding, type D1StoreOptions, d1Store } from './d1'
export { type SqliteStoreOptions, sqliteStore } from './local'
