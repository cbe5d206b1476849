export { UnrecoverableError } from './failure'
export { type SqliteInboxOptions, sqliteInbox } from './sqlite/inbox'
export type {
  Inbox,
  InboxAttempt,
  InboxEntry,
  InboxFilter,
  InboxItem,
  InboxOptions,
  InboxPage,
  InboxQuery,
  InboxStatus,
  InboxWorker,
  WorkOptions,
} from './types'
