// A request nests its updates in lists. Each becomes a body of the same shape, with lists of one.
import type { EventFields } from '@plugwire/core'
import { fieldsOf } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

type Fields = Record<string, unknown>

/** Messenger and Instagram put their updates in these lists of an entry, and not in `changes`. */
const MESSENGER_LISTS = ['messaging', 'standby']

/** WhatsApp has these lists in a change's `value`. */
const WHATSAPP_LISTS = ['messages', 'statuses']

const itemsOf = (list: unknown): unknown[] => (Array.isArray(list) ? list : [])

const without = (fields: Fields, names: string[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)))

/** Gives a copy for each item of the named lists, with only that item. With no item, it stays whole. */
function spread(fields: Fields, names: string[], split = (item: unknown) => [item]): Fields[] {
  const filled = names.filter((name) => itemsOf(fields[name]).length)
  if (!filled.length) return [fields]
  const rest = without(fields, filled)
  return filled.flatMap((name) =>
    itemsOf(fields[name])
      .flatMap((item) => split(item))
      .map((item) => ({ ...rest, [name]: [item] })),
  )
}

function splitChange(change: unknown): unknown[] {
  const fields = fieldsOf(change)
  const value = fieldsOf(fields.value)
  if (value.messaging_product !== 'whatsapp') return [change]
  return spread(value, WHATSAPP_LISTS).map((one) => ({ ...fields, value: one }))
}

/** Gives one body for each update in a request. */
export const splitUpdates = (body: Fields): Fields[] =>
  spread(body, ['entry'], (entry) =>
    spread(fieldsOf(entry), ['changes', ...MESSENGER_LISTS], splitChange),
  )

const entryOf = (body: Fields): Fields => fieldsOf(itemsOf(body.entry)[0] ?? body)

const messengerListOf = (entry: Fields): string | undefined =>
  MESSENGER_LISTS.find((name) => itemsOf(entry[name]).length)

/** Reads one of the bodies that `splitUpdates` gave. */
export function readUpdate(body: Fields): EventFields {
  const entry = entryOf(body)
  const list = messengerListOf(entry)
  if (list) return { event: list, data: itemsOf(entry[list])[0] }
  // Some entries are a change themselves.
  const change = fieldsOf(itemsOf(entry.changes)[0] ?? entry)
  return { event: eventName(change.field), data: 'value' in change ? change.value : change }
}

/** What identifies an update, however a retry groups it with others. */
export function identityOf(body: Fields): unknown {
  const entry = entryOf(body)
  const { event, data } = readUpdate(body)
  // Such an item has a time of its own, and the entry's may be that of the attempt.
  if (messengerListOf(entry)) return [body.object, entry.id, event, data]
  const value = fieldsOf(data)
  // `contacts` describes the whole group.
  if (WHATSAPP_LISTS.some((name) => itemsOf(value[name]).length)) {
    return [body.object, entry.id, event, without(value, ['contacts'])]
  }
  // Only the entry's time tells two equal changes apart.
  return body
}
