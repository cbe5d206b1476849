/** @jsxImportSource preact */
import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { Item } from '../../inbox/types'
import { Button, Problem } from '../parts'
import { type Filter, Filters, givenOf, NO_FILTER } from './filters'
import { ReplayAll } from './replay-all'
import { Table } from './table'
import { useLive } from './use-live'

interface Props {
  filter: Filter
  change(fields: Partial<Filter>): void
  events: string[]
  picked: string | undefined
  pick(id: string): void
  version: number
  onChange(): void
  /** What the top of the page already says. */
  known: string
}

/** The deliveries that match the filter, a page at a time. */
export function List(props: Props): JSX.Element {
  const { filter, change, events, picked, pick, version, onChange, known } = props
  // The cursors that led here. They hold only for the filter that gave them.
  const [trail, setTrail] = useState({ filter, cursors: [] as string[] })
  const cursors = trail.filter === filter ? trail.cursors : []
  const given = givenOf(filter)
  const path = `/deliveries?${new URLSearchParams({ ...given, cursor: cursors.at(-1) ?? '' })}`
  const { value, isCurrent, problem } = useLive<{ items: Item[]; cursor?: string }>(path, version)
  const next = isCurrent ? value?.cursor : undefined
  const turnTo = (pages: string[]): void => setTrail({ filter, cursors: pages })

  function renderRows(): JSX.Element {
    if (!value) return <p class="empty">{problem ? 'The list could not be loaded.' : 'Loading…'}</p>
    if (value.items.length) return <Table items={value.items} picked={picked} pick={pick} />
    if (cursors.length) return <p class="empty">There are no more deliveries.</p>
    if (!Object.keys(given).length) {
      return <p class="empty">The inbox is empty. Deliveries appear here as they arrive.</p>
    }
    return (
      <p class="empty">
        No delivery matches. <Button onClick={() => change(NO_FILTER)}>Clear the filters</Button>
      </p>
    )
  }

  return (
    <section class="card" aria-label="Deliveries">
      <Filters filter={filter} events={events} change={change} />
      <Problem>{problem !== known && problem}</Problem>
      {/* A new key starts each page at its top. */}
      <div class="rows" key={path} aria-busy={!isCurrent}>
        {renderRows()}
      </div>
      <div class="row spread">
        <ReplayAll filter={filter} onChange={onChange} />
        <nav class="row spread" aria-label="Pages">
          <Button disabled={!cursors.length} onClick={() => turnTo(cursors.slice(0, -1))}>
            Newer
          </Button>
          <small>Page {cursors.length + 1}</small>
          <Button disabled={!value?.cursor} onClick={() => next && turnTo([...cursors, next])}>
            Older
          </Button>
        </nav>
      </div>
    </section>
  )
}
