'use client'

// Plain React, with nothing of Next.js in it.
import { type Convo, type Message, ValetClient } from '@plugwire/browser/valet'
import { type CSSProperties, type ReactNode, useEffect, useMemo, useState } from 'react'

const CONTROL: CSSProperties = { padding: '0.5rem 0.8rem', font: 'inherit' }
const THEIRS: CSSProperties = {
  ...CONTROL,
  width: 'fit-content',
  maxWidth: '80%',
  borderRadius: '0.8rem',
  background: '#8883',
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
}
const MINE: CSSProperties = { ...THEIRS, marginLeft: 'auto', background: '#1d4ed8', color: 'white' }

const fetchJwt = (): Promise<string> =>
  fetch('/api/valet/jwt').then((response) =>
    response.ok ? response.text() : Promise.reject(new Error(`Status ${response.status}`)),
  )

/** A chat that resumes the user's open convo, or starts one. */
export function Chat({ agentId, baseUrl }: { agentId: string; baseUrl?: string }): ReactNode {
  const valet = useMemo(() => new ValetClient({ agentId, baseUrl, fetchJwt }), [agentId, baseUrl])
  const [convo, setConvo] = useState<Convo>()
  const [messages, setMessages] = useState<Message[]>([])
  const [status, setStatus] = useState('Connecting…')
  const [draft, setDraft] = useState('')
  const [isSending, setIsSending] = useState(false)

  useEffect(() => {
    // StrictMode cleans up and runs again before the first run has got anywhere.
    let isCurrent = true
    let opened: Convo | undefined

    const open = async (): Promise<void> => {
      const ongoing = (await valet.listConvos()).find(({ closed }) => !closed)
      if (!isCurrent) return
      const convoId = ongoing?.id ?? (await valet.startSession()).convoId
      opened = await valet.openConvo({ convoId })
      if (!isCurrent) return opened.close()

      setConvo(opened)
      setMessages([])
      opened.on('message', ({ message }) => {
        setMessages((earlier) => [...earlier, message])
        setStatus('')
      })
      opened.on('ready', () => setStatus(''))
      opened.on('turn_done', ({ reason }) =>
        setStatus(reason === 'ok' ? '' : `No reply: ${reason}`),
      )
      opened.on('typing', ({ state, label }) => setStatus(state === 'start' ? label : ''))
      opened.on('convo_state', (e) => setStatus(e.closed_user_message ?? `Now ${e.state}`))
      opened.on('error', ({ error }) => setStatus(error.message))
    }
    open().catch((error: Error) => isCurrent && setStatus(error.message))
    return () => {
      isCurrent = false
      opened?.close()
    }
  }, [valet])

  const send = async (): Promise<void> => {
    setIsSending(true)
    await convo?.send(draft).then(
      () => setDraft(''),
      (error: Error) => setStatus(error.message),
    )
    setIsSending(false)
  }

  return (
    <>
      <div role="log">
        {messages.map(({ id, from, content }) => (
          <p key={id} style={from === 'appuser' ? MINE : THEIRS}>
            {content}
          </p>
        ))}
      </div>
      <p role="status">{status}</p>
      <form
        style={{ display: 'flex', gap: '0.5rem' }}
        onSubmit={(event) => {
          event.preventDefault()
          send()
        }}
      >
        <input
          aria-label="Message"
          required
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
          style={{ ...CONTROL, flex: 1, minWidth: 0 }}
        />
        <button type="submit" disabled={!convo || isSending} style={CONTROL}>
          Send
        </button>
      </form>
    </>
  )
}
