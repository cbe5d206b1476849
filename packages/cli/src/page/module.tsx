/** @jsxImportSource preact */
import { hostModule, type ModuleHost } from '@plugwire/browser/tether-host'
import type { JSX } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Delivery, Setup } from '../dev/types'
import { call } from './api'
import { Status } from './delivery'
import { Button, Log, Problem, show, submitting, TextField, useAttempt, useLog } from './parts'

type Player = { id: string; name: string }

interface Session {
  id: string
  url: string
  players: Player[]
  /** How many have ever joined. */
  seats: number
  isEnded: boolean
}

interface Line {
  from: string
  text: string
  /** For a webhook. */
  deliveryId?: number
}

const LOBBY = 'lobby-1'
const MAX_PLAYERS = 8
const MAX_LINE = 2000

const playerAt = (seat: number): Player => ({ id: `player-${seat}`, name: `Player ${seat}` })

interface FrameProps {
  session: Session
  player: Player
  hosts: Map<string, ModuleHost>
  log(line: Line): void
  leave(player: Player): void
}

function Frame(props: FrameProps): JSX.Element {
  const { session, player } = props
  const ref = useRef<HTMLIFrameElement>(null)
  const latest = useRef(props)
  latest.current = props

  useLayoutEffect(() => {
    const iframe = ref.current as HTMLIFrameElement
    const { session, player, hosts, log } = latest.current
    const isSessionHost = session.players[0] === player
    // First, so that a message is logged before what it causes.
    addEventListener('message', hear)
    const host = hostModule({
      iframe,
      // Tether's own key for the viewer is not known.
      state: {
        sessionId: session.id,
        lobbyId: LOBBY,
        isSessionHost,
        participants: session.players,
        player,
      },
      onEvent(name, payload) {
        for (const other of latest.current.session.players.filter((one) => one !== player)) {
          hosts.get(other.id)?.broadcast(name, payload)
          log({ from: 'Host', text: `To ${other.name}: ${name}`.slice(0, MAX_LINE) })
        }
      },
      onLeave: () => latest.current.leave(player),
    })
    function hear({ source, data }: MessageEvent): void {
      if (source === iframe.contentWindow)
        log({ from: player.name, text: show(data).slice(0, MAX_LINE) })
    }
    hosts.set(player.id, host)
    return () => {
      removeEventListener('message', hear)
      host.dispose()
      if (hosts.get(player.id) === host) hosts.delete(player.id)
    }
  }, [])

  return (
    <div class="card frame">
      <div class="row spread">
        <h3>{player.name}</h3>
        <Button aria-label={`${player.name} leaves`} onClick={() => props.leave(player)}>
          Leave
        </Button>
      </div>
      {/* As in Tether, with no allow-same-origin: the frame has no origin, and no storage. */}
      <iframe
        ref={ref}
        title={player.name}
        src={session.url}
        sandbox="allow-scripts allow-forms"
        referrerpolicy="no-referrer"
      />
    </div>
  )
}

/** The panel that plays Tether for a module. */
export function Module({
  setup,
  deliveries,
}: {
  setup: Setup
  deliveries: Delivery[]
}): JSX.Element {
  const [url, setURL] = useState(setup.defaults.module)
  const [backend, setBackend] = useState(
    setup.defaults.sender === 'tether' ? setup.defaults.to : '',
  )
  const [session, setSession] = useState<Session>()
  const [lines, log] = useLog<Line>()
  const [problem, attempt] = useAttempt()
  const hosts = useRef(new Map<string, ModuleHost>()).current
  // Two frames may leave before the next render.
  const live = useRef(session)

  /** Moves the session on, and tells the backend. */
  function change(next: Session, event: string, fields: object = {}): void {
    live.current = next
    setSession(next)
    const data = show({
      moduleSessionId: next.id,
      lobbyId: LOBBY,
      participants: next.players,
      ...fields,
    })
    if (!backend) return
    attempt(async () => {
      const deliveryId = await call<number>('/deliveries', {
        sender: 'tether',
        to: backend,
        event,
        data,
      })
      log({ from: 'Webhook', text: event, deliveryId })
    })
  }

  function start(): void {
    if (!/^https?:\/\/./i.test(url))
      throw new Error("The module's address must start with http:// or https://")
    change(
      { id: crypto.randomUUID(), url, players: [1, 2].map(playerAt), seats: 2, isEnded: false },
      'session:created',
    )
  }

  function seat(players: Player[], event: string, participant: Player, seats = 0): void {
    const now = live.current as Session
    for (const host of hosts.values()) host.setParticipants(players)
    log({ from: 'Host', text: `To all: the participants are ${show(players)}` })
    if (players[0] && players[0] !== now.players[0])
      hosts.get(players[0].id)?.setState({ isSessionHost: true })
    change({ ...now, players, seats: now.seats + seats }, event, { participant })
  }

  function join(): void {
    const { players, seats } = live.current as Session
    const player = playerAt(seats + 1)
    seat([...players, player], 'participant:joined', player, 1)
  }

  function leave(player: Player): void {
    const { players } = live.current as Session
    if (players.includes(player))
      seat(
        players.filter((one) => one !== player),
        'participant:left',
        player,
      )
  }

  function end(): void {
    for (const host of hosts.values()) host.end()
    log({ from: 'Host', text: 'To all: the session has ended' })
    change({ ...(live.current as Session), isEnded: true }, 'session:ended')
  }

  const isOpen = session && !session.isEnded
  return (
    <div class="module">
      <form class="card" aria-label="Session" onSubmit={submitting(() => attempt(start))}>
        <div class="row wrap">
          <TextField label="Module URL" value={url} set={setURL} required />
          <TextField label="Backend URL (optional)" value={backend} set={setBackend} />
          <button type="submit" class="primary">
            {session ? 'Restart' : 'Start'}
          </button>
          <Button disabled={!isOpen || session.players.length >= MAX_PLAYERS} onClick={join}>
            Join
          </Button>
          <Button class="danger" disabled={!isOpen} onClick={end}>
            End
          </Button>
        </div>
        <p class="hint">
          Tether documents session:created alone. The other webhooks' names are assumed.
        </p>
        <Problem>{problem}</Problem>
      </form>
      <div class="frames">
        {!session && (
          <p class="card empty">Start a session to see your module as two participants do.</p>
        )}
        {session?.players.map((player) => (
          <Frame key={session.id + player.id} {...{ session, player, hosts, log, leave }} />
        ))}
      </div>
      <section class="card">
        <h2>Messages</h2>
        <Log label="Module messages" count={lines.at(-1)?.key}>
          {lines.map(({ key, entry: { from, text, deliveryId } }) => {
            const delivery = deliveries.find(({ id }) => id === deliveryId)
            return (
              <p key={key} class="line code">
                <b>{from}</b> {text} {delivery && <Status delivery={delivery} />}
              </p>
            )
          })}
        </Log>
      </section>
    </div>
  )
}
