'use client'

// Plain React, with nothing of Next.js in it.
import { type UseValetConvoResult, useValetConvo } from '@plugwire/browser/react'
import { type CSSProperties, type ReactNode, useState } from 'react'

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

function statusOf({ error, typing, lastTurn, convoState, status }: UseValetConvoResult): string {
  if (error) return error.message
  if (status === 'connecting') return 'Connecting…'
  if (typing) return typing.label
  if (lastTurn && lastTurn.reason !== 'ok') return `No reply: ${lastTurn.reason}`
  if (convoState) return convoState.closed_user_message ?? `Now ${convoState.state}`
  return ''
}

/** A chat that resumes the user's open convo, or starts one. */
export function Chat({ agentId, baseUrl }: { agentId: string; baseUrl?: string }): ReactNode {
  const chat = useValetConvo({ agentId, baseUrl, fetchJwt })
  const [draft, setDraft] = useState('')
  const [isSending, setIsSending] = useState(false)
  const [sendError, setSendError] = useState<string>()

  const send = async (): Promise<void> => {
    setIsSending(true)
    setSendError(undefined)
    await chat.send(draft).then(
      () => setDraft(''),
      (error: Error) => setSendError(error.message),
    )
    setIsSending(false)
  }

  return (
    <>
      <div role="log">
        {chat.messages.map(({ id, from, content }) => (
          <p key={id} style={from === 'appuser' ? MINE : THEIRS}>
            {content}
          </p>
        ))}
      </div>
      <p role="status">{sendError ?? statusOf(chat)}</p>
      {chat.status === 'failed' && (
        <button type="button" onClick={chat.reconnect} style={CONTROL}>
          Try again
        </button>
      )}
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
        <button type="submit" disabled={!chat.convo || isSending} style={CONTROL}>
          Send
        </button>
      </form>
    </>
  )
}
