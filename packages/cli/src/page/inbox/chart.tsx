/** @jsxImportSource preact */
import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { Activity, Tally } from '../../inbox/types'
import { figure } from '../../inbox/words'
import { Button } from '../parts'
import { countsOf, DAY_RANGE, pastStep, RANGES, type Range, startsOf } from './bars'
import { FORMATS } from './parts'

interface SeriesProps {
  name: string
  tally: Tally
  range: Range
  starts: number[]
  pointed: number | undefined
  point(at: number | undefined): void
}

/** Each series has its own scale, since a few failures would vanish beside many deliveries. */
function Series({ name, tally, range, starts, pointed, point }: SeriesProps): JSX.Element {
  const counts = countsOf(tally, starts, range.barMs)
  const peak = Math.max(...counts)
  const total = counts.reduce((sum, count) => sum + count)
  const isCut = (start = 0): boolean => start <= (tally.cutAt ?? -1)
  const shown = pointed === undefined ? total : (counts[pointed] ?? 0)
  return (
    <div class={`series ${name.toLowerCase()}`}>
      <p>
        <small>{name}</small>
        <strong>
          {figure(shown)}
          {isCut(starts[pointed ?? 0]) && '+'}
        </strong>
      </p>
      <div
        class="bars"
        role="img"
        aria-label={`${name} in the last ${range.name}: ${figure(total)}, and at most ${figure(peak)} per ${range.barName}`}
        onPointerLeave={() => point(undefined)}
      >
        {counts.map((count, at) => (
          <div
            key={starts[at]}
            class={at === pointed ? 'pointed' : isCut(starts[at]) ? 'uncounted' : ''}
            onPointerEnter={() => point(at)}
          >
            {count > 0 && <div class="bar" style={{ height: `${(100 * count) / peak}%` }} />}
          </div>
        ))}
      </div>
      <small class="peak">{peak > 0 && `max ${figure(peak)}`}</small>
    </div>
  )
}

function Axis({ range, starts }: Pick<SeriesProps, 'range' | 'starts'>): JSX.Element {
  const labelOf = (time: number): string =>
    FORMATS[range.tickMs > DAY_RANGE.tickMs ? 'day' : 'clock'].format(time)
  return (
    <div class="axis" aria-hidden="true">
      {starts.map((start) => (
        <div key={start}>
          {pastStep(start, range.tickMs) < range.barMs && <small>{labelOf(start)}</small>}
        </div>
      ))}
    </div>
  )
}

/** Deliveries and failures, by when they arrived. */
export function Chart(props: { activity: Activity | undefined; problem: string }): JSX.Element {
  const { activity, problem } = props
  const [range, setRange] = useState(DAY_RANGE)
  const [pointed, point] = useState<number>()
  const starts = startsOf(range, activity?.now ?? Date.now())
  const shared = { range, starts, pointed, point }
  const start = pointed === undefined ? undefined : starts[pointed]
  const cutAt = Math.max(activity?.received.cutAt ?? 0, activity?.failed.cutAt ?? 0)
  return (
    <section class="card chart" aria-label="Activity">
      <div class="row spread">
        <h2>
          Activity{' '}
          <small>
            {start === undefined
              ? `per ${range.barName}, by time of arrival`
              : `${FORMATS.minute.format(start)} to ${FORMATS.clock.format(start + range.barMs)}`}
          </small>
        </h2>
        <div class="segments">
          {RANGES.map((one) => (
            <Button key={one.name} aria-pressed={one === range} onClick={() => setRange(one)}>
              {one.name}
            </Button>
          ))}
        </div>
      </div>
      {activity ? (
        <div class="plot">
          <Series name="Received" tally={activity.received} {...shared} />
          <Series name="Failed" tally={activity.failed} {...shared} />
          <Axis range={range} starts={starts} />
        </div>
      ) : (
        <p class="plot empty">{problem ? 'The chart could not be loaded.' : 'Counting…'}</p>
      )}
      {cutAt >= (starts[0] ?? 0) && (
        <p class="hint">
          The chart counts up to 100,000 deliveries, for up to 10 s. The shaded part, before{' '}
          {FORMATS.minute.format(cutAt)}, is incomplete.
        </p>
      )}
    </section>
  )
}
