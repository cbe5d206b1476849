import { hostModule } from 'plugwire/browser/tether-host'

declare const iframe: HTMLIFrameElement

const host = hostModule({
  iframe,
  state: { sessionId: 's1', lobbyId: 'l1', isSessionHost: true, participants: [] },
  onEvent: (eventName, payload) => console.log(eventName, payload),
  onLeave: () => iframe.remove(),
})
host.broadcast('dice:rolled', { d20: 4 })
