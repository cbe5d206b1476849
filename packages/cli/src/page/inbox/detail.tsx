/** @jsxImportSource preact */
import type { JSX } from 'preact'
import { useEffect, useMemo, useRef } from 'preact/hooks'
import type { Entry } from '../../inbox/types'
import { durationOf } from '../../inbox/words'
import { oneLine, printable } from '../../printable'
import { call } from '../api'
import { Button, Problem, useAttempt } from '../parts'
import { Status, Time } from './parts'
import { useLive } from './use-live'

function Attempts({ attempts, attemptCount }: Entry): JSX.Element {
  if (!attempts.length) return <p class="hint">None has ended yet.</p>
  // An inbox keeps only the latest attempts.
  const first = Math.max(0, attemptCount - attempts.length) + 1
  const rows = attempts.map(({ startedAt, durationMs, error }, at) => (
    <li key={first + at}>
      <p>
        <strong class={error === undefined ? 'good' : 'bad'}>
          {first + at}. {error === undefined ? 'Succeeded' : 'Failed'}
        </strong>{' '}
        <small>
          <Time iso={startedAt} />, after {durationOf(durationMs)}
        </small>
      </p>
      {error && <pre class="code">{printable(error)}</pre>}
    </li>
  ))
  return <ol class="attempts">{rows.reverse()}</ol>
}

function Facts({ id, deliveryId, tenant, delivery, receivedAt }: Entry): JSX.Element {
  const facts = { Id: id, 'Delivery id': deliveryId, Tenant: tenant, Receiver: delivery.receiver }
  return (
    <dl>
      {Object.entries(facts).map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd class="code">{oneLine(value)}</dd>
            </div>
          ),
      )}
      <div>
        <dt>Received</dt>
        <dd>
          <Time iso={receivedAt} />
        </dd>
      </div>
    </dl>
  )
}

interface Props {
  id: string
  version: number
  onChange(): void
  /** What the top of the page already says. */
  known: string
}

/** One delivery: its attempts, newest first, and its payload. */
export function Detail({ id, version, onChange, known }: Props): JSX.Element {
  const live = useLive<Entry | null>(`/delivery?${new URLSearchParams({ id })}`, version)
  const [problem, attempt] = useAttempt()
  const entry = live.value
  const payload = useMemo(
    () => printable(JSON.stringify(entry?.delivery.event.body, null, 2) ?? ''),
    [entry],
  )
  // In a narrow window it is below the list, out of sight.
  const card = useRef<HTMLElement>(null)
  const isLoaded = entry !== undefined
  useEffect(() => {
    if (isLoaded) card.current?.scrollIntoView({ block: 'nearest' })
  }, [isLoaded])

  return (
    <section class="card detail" aria-label="Delivery" ref={card}>
      {entry && (
        <div class="row spread">
          <h2 class="grow">
            {oneLine(entry.event)} <Status status={entry.status} />
          </h2>
          <Button
            class="primary"
            disabled={entry.status !== 'failed' && entry.status !== 'done'}
            onClick={() => attempt(() => call('/replay', { id })).then(onChange)}
          >
            Replay
          </Button>
        </div>
      )}
      <Problem>{problem || (live.problem !== known && live.problem)}</Problem>
      {entry === null && <p class="empty">This delivery has expired, or was discarded.</p>}
      {entry && (
        <>
          <Facts {...entry} />
          <h3>Attempts</h3>
          <Attempts {...entry} />
          <h3>Payload</h3>
          <pre class="code payload">{payload}</pre>
        </>
      )}
    </section>
  )
}
