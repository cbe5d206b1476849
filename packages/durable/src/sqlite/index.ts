export { type D1Binding, type D1StoreOptions, d1Store } from './d1'
export { type SqliteDatabase, type SqliteStoreOptions, sqliteStore } from './local'
