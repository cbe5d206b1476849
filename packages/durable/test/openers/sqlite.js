import { sqliteInbox } from '@plugwire/durable/inbox'

export default (file, options) => sqliteInbox({ file, ...options })
