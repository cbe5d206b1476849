/** @jsxImportSource preact */
import { type JSX, render } from 'preact'
import { useState } from 'preact/hooks'
import type { Activity, Summary } from '../../inbox/types'
import { figure, STATUSES } from '../../inbox/words'
import { Button, Problem } from '../parts'
import { Chart } from './chart'
import { Detail } from './detail'
import { type Filter, NO_FILTER } from './filters'
import { List } from './list'
import { TONES } from './parts'
import { useLive } from './use-live'

function App(): JSX.Element {
  const [filter, setFilter] = useState(NO_FILTER)
  const [picked, pick] = useState<string>()
  // It goes up with each replay, so that every part asks again.
  const [version, setVersion] = useState(0)
  const summary = useLive<Summary>('/summary', version)
  const activity = useLive<Activity>('/activity', version)
  const problem = summary.problem || activity.problem
  const counts = summary.value?.counts
  const shared = { version, onChange: () => setVersion((old) => old + 1), known: problem }
  const change = (fields: Partial<Filter>): void => setFilter((old) => ({ ...old, ...fields }))

  return (
    <>
      <header>
        <h1>Plugwire inbox</h1>
        <span class="code hint grow">{summary.value?.label}</span>
        {counts && (
          <span class={`pill ${problem ? 'bad' : 'good'}`}>{problem ? 'Out of date' : 'Live'}</span>
        )}
      </header>
      <Problem>{problem}</Problem>
      {counts && (
        <main>
          <div class="overview">
            <section class="counts" aria-label="Counts">
              {STATUSES.map((status) => (
                <Button
                  key={status}
                  aria-pressed={filter.status === status}
                  onClick={() => change({ status: filter.status === status ? '' : status })}
                >
                  <small>{status}</small>
                  <strong class={counts[status] ? TONES[status] : ''}>
                    {figure(counts[status])}
                  </strong>
                </Button>
              ))}
            </section>
            <Chart activity={activity.value} problem={activity.problem} />
          </div>
          <div class="browse">
            <List
              {...shared}
              filter={filter}
              change={change}
              events={activity.value?.events ?? []}
              picked={picked}
              pick={pick}
            />
            {picked === undefined ? (
              <div class="card unpicked">
                <p class="empty">Pick a delivery to see its attempts and payload.</p>
              </div>
            ) : (
              <Detail key={picked} id={picked} {...shared} />
            )}
          </div>
        </main>
      )}
    </>
  )
}

render(<App />, document.body)
