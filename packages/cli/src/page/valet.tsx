/** @jsxImportSource preact */
import { type ClientEventMap, type Convo, ValetClient } from '@plugwire/browser/valet'
import type { JSX } from 'preact'
import { useRef, useState } from 'preact/hooks'
import type { Setup, ValetFault } from '../dev/types'
import { call } from './api'
import { Button, Composer, Log, Problem, useAttempt, useLog } from './parts'

const FAULTS: [ValetFault, string][] = [
  ['drop', 'Drop the stream'],
  ['stall', 'Stall it'],
  ['shutdown', 'Restart the server'],
  ['expire', 'Expire the token'],
  ['limit', '429 next'],
  ['fail', '500 next'],
]

/** A chat with the stand-in for Valet, through the real client. */
export function Valet({ setup }: { setup: Setup }): JSX.Element {
  const [lines, add] = useLog<{ kind: 'mine' | 'theirs' | 'note'; text: string }>()
  const [isOpen, setIsOpen] = useState(false)
  const [problem, attempt] = useAttempt()
  const opening = useRef<Promise<Convo>>()
  const note = (text: string): void => add({ kind: 'note', text })

  async function open(): Promise<Convo> {
    const valet = new ValetClient({
      ...setup.valet,
      fetchJwt: () => call('/valet/token'),
      idleTimeoutMs: 3000,
    })
    const convo = await valet.openConvo(await valet.startSession())
    convo.on('message', ({ message }) =>
      add({ kind: message.from === 'appuser' ? 'mine' : 'theirs', text: message.content }),
    )
    convo.on('ready', () => note('Connected'))
    convo.on('closed', ({ reason }) => note(`Closed: ${reason}`))
    convo.on('error', (event: ClientEventMap['error']) => {
      // A refused send also rejects, and is shown there.
      if ('phase' in event && event.phase !== 'fetch') note(event.error.message)
    })
    setIsOpen(true)
    return convo
  }

  async function send(text: string): Promise<void> {
    // At the first message, since the stand-in allows a user two streams, and there may be more tabs.
    opening.current ??= open()
    const convo = await opening.current.catch((error) => {
      opening.current = undefined
      throw error
    })
    await convo.send(text)
  }

  const spoil = (fault: ValetFault, label: string): unknown =>
    attempt(() => {
      note(`Fault: ${label}`)
      return call('/valet/faults', { fault })
    })

  return (
    <section class="card" aria-label="Valet">
      <h2>Valet</h2>
      <div class="row wrap">
        {FAULTS.map(([fault, label]) => (
          <Button key={fault} disabled={!isOpen} onClick={() => spoil(fault, label)}>
            {label}
          </Button>
        ))}
      </div>
      <Problem>{problem}</Problem>
      <Log label="Valet chat" count={lines.at(-1)?.key}>
        {!lines.length && (
          <p class="empty">Say something, then break the connection and watch it mend.</p>
        )}
        {lines.map(({ key, entry }) => (
          <p key={key} class={entry.kind}>
            {entry.text}
          </p>
        ))}
      </Log>
      <Composer label="Message to Valet" send={send} />
    </section>
  )
}
