/** @jsxImportSource preact */
import type { JSX } from 'preact'
import { STATUSES } from '../../inbox/words'
import { TextField } from '../parts'

/** The filter as the page has it. An empty field matches everything. */
export type Filter = Record<'status' | 'event' | 'deliveryId' | 'since', string>

/** The filter that matches every delivery. */
export const NO_FILTER: Filter = { status: '', event: '', deliveryId: '', since: '' }

/** The fields that are filled in, for the server. */
export const givenOf = (filter: Filter): Record<string, string> =>
  Object.fromEntries(Object.entries(filter).filter(([, value]) => value))

const AGES = [
  ['', 'Any time'],
  ['15m', 'Last 15 minutes'],
  ['1h', 'Last hour'],
  ['24h', 'Last 24 hours'],
  ['7d', 'Last 7 days'],
]

interface Props {
  filter: Filter
  events: string[]
  change(fields: Partial<Filter>): void
}

/** The fields above the list. */
export function Filters({ filter, events, change }: Props): JSX.Element {
  const select = (label: string, name: keyof Filter, options: string[][]): JSX.Element => (
    <label class="field">
      {label}
      <select
        value={filter[name]}
        onChange={(event) => change({ [name]: event.currentTarget.value })}
      >
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  )
  return (
    <search class="filters">
      {select('Status', 'status', [['', 'Any'], ...STATUSES.map((status) => [status, status])])}
      <TextField
        label="Event"
        list="events"
        value={filter.event}
        set={(event) => change({ event })}
      />
      <TextField
        label="Delivery id"
        value={filter.deliveryId}
        set={(deliveryId) => change({ deliveryId: deliveryId.trim() })}
      />
      {select('Received', 'since', AGES)}
      <datalist id="events">
        {events.map((event) => (
          <option key={event} value={event} />
        ))}
      </datalist>
    </search>
  )
}
