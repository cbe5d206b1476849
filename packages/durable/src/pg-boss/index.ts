export { UnrecoverableError } from '../inbox/failure'
export { type PgBossInboxOptions, type PgBossInstance, pgBossInbox } from './inbox'
