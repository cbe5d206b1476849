// Plays Tether: one sandboxed frame per player, with each one's events relayed to the other.
import { hostModule } from '/plugwire/tether-host.js'

let participants = [
  { id: 'p1', name: 'Player 1' },
  { id: 'p2', name: 'Player 2' },
]

const hosts = participants.map((player, seat) => {
  const iframe = document.createElement('iframe')
  iframe.title = player.name
  iframe.sandbox = 'allow-scripts'
  iframe.src = 'dice.html'
  document.querySelector('main').append(iframe)

  const host = hostModule({
    iframe,
    state: { sessionId: 'demo', lobbyId: 'lobby', isSessionHost: seat === 0, participants, player },
    onEvent(eventName, payload) {
      for (const other of hosts) if (other !== host) other.broadcast(eventName, payload)
    },
    onLeave() {
      host.dispose()
      iframe.remove()
      participants = participants.filter(({ id }) => id !== player.id)
      for (const other of hosts) other.setParticipants(participants)
    },
  })
  return host
})

document.querySelector('#end').addEventListener('click', () => {
  for (const host of hosts) host.end()
})
