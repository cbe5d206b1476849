/** @jsxImportSource preact */
import type { JSX } from 'preact'
import type { Item } from '../../inbox/types'
import { oneLine } from '../../printable'
import { Button } from '../parts'
import { Status, Time } from './parts'

interface Props {
  items: Item[]
  picked: string | undefined
  pick(id: string): void
}

/** One page of deliveries. The button in each row lets a keyboard pick it. */
export const Table = ({ items, picked, pick }: Props): JSX.Element => (
  <table>
    <thead>
      <tr>
        <th class="status">Status</th>
        <th>Event</th>
        <th class="extra sender-id">Delivery id</th>
        <th class="extra number">Attempts</th>
        <th class="when">Received</th>
      </tr>
    </thead>
    <tbody>
      {items.map(({ id, status, event, deliveryId = '', attemptCount, receivedAt }) => (
        <tr key={id} aria-current={id === picked} onClick={() => pick(id)}>
          <td>
            <Status status={status} />
          </td>
          <td>
            <Button title={oneLine(event)}>{oneLine(event) || '(no name)'}</Button>
          </td>
          <td class="extra code">{oneLine(deliveryId)}</td>
          <td class="extra number">{attemptCount}</td>
          <td class="when">
            <Time iso={receivedAt} />
          </td>
        </tr>
      ))}
    </tbody>
  </table>
)
