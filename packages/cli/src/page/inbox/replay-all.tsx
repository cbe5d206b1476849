/** @jsxImportSource preact */
import type { JSX } from 'preact'
import { useRef, useState } from 'preact/hooks'
import type { Outcome, Plan } from '../../inbox/types'
import { describe, figure } from '../../inbox/words'
import { call } from '../api'
import { Button, Problem, useAttempt } from '../parts'
import { type Filter, givenOf } from './filters'

type Step =
  | { name: 'counting' | 'replaying' }
  | { name: 'asking'; plan: Plan }
  | { name: 'ended'; outcome: Outcome }

function wordsOf(step: Step, isDone: boolean): [title: string, note: string] {
  if (step.name === 'asking') {
    if (!step.plan.count) return ['Nothing to replay', `There are ${step.plan.description}.`]
    const warning = isDone ? 'These have already succeeded. ' : ''
    return [`Replay ${step.plan.description}?`, `${warning}Your handlers will run again for each.`]
  }
  if (step.name !== 'ended') return [step.name === 'counting' ? 'Counting…' : 'Replaying…', '']
  const { count, skipped, refused } = step.outcome
  const left = skipped + refused.length
  const note = left ? ` Left alone, since they changed meanwhile: ${figure(left)}.` : ''
  return [`Replayed ${describe(count)}`, `Your worker takes it from here.${note}`]
}

/** The button that replays all that match, once the user has seen how many. */
export function ReplayAll(props: { filter: Filter; onChange(): void }): JSX.Element {
  const { filter, onChange } = props
  const dialog = useRef<HTMLDialogElement>(null)
  const latest = useRef(0)
  const [step, setStep] = useState<Step>({ name: 'counting' })
  const [problem, attempt] = useAttempt()
  const isDone = filter.status === 'done'
  const isUnderWay = filter.status === 'waiting' || filter.status === 'running'

  /** An answer that comes after the dialog was closed and opened again is for another question. */
  async function advance(waiting: Step, next: () => Promise<Step>): Promise<void> {
    const turn = ++latest.current
    setStep(waiting)
    await attempt(async () => {
      const reached = await next()
      if (turn === latest.current) setStep(reached)
    })
  }
  function count(): void {
    dialog.current?.showModal()
    advance({ name: 'counting' }, async () => ({
      name: 'asking',
      plan: await call<Plan>('/plans', givenOf(filter)),
    }))
  }
  const replay = ({ id }: Plan): unknown =>
    advance({ name: 'replaying' }, async () => ({
      name: 'ended',
      outcome: await call<Outcome>(`/plans/${id}`, {}),
    })).then(onChange)

  const [title, note] = problem ? ['The replay failed', ''] : wordsOf(step, isDone)
  const plan = step.name === 'asking' && step.plan.count ? step.plan : undefined
  return (
    <>
      <Button
        disabled={isUnderWay}
        title={isUnderWay ? 'Only failed and done deliveries can be replayed' : undefined}
        onClick={count}
      >
        Replay all {isDone ? 'done' : 'failed'} that match…
      </Button>
      <dialog ref={dialog} aria-labelledby="replay-title">
        <div class="card">
          <h2 id="replay-title" aria-live="polite">
            {title}
          </h2>
          {note && <p>{note}</p>}
          <Problem>{problem}</Problem>
          <div class="row">
            <Button onClick={() => dialog.current?.close()}>{plan ? 'Cancel' : 'Close'}</Button>
            {plan && (
              <Button class="primary" onClick={() => replay(plan)}>
                Replay {figure(plan.count)}
              </Button>
            )}
          </div>
        </div>
      </dialog>
    </>
  )
}
