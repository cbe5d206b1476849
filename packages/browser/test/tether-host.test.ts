import { describe, expect, it, vi } from 'vitest'
import { hostModule } from '../src/tether-host'

const STATE = { sessionId: 's', lobbyId: 'l', isSessionHost: true, participants: [] }
const NOT_CLONEABLE = expect.objectContaining({ name: 'DataCloneError' })

/** A frame whose window clones what it is posted, as a real one does. */
function frame() {
  const page = new EventTarget()
  const sent = []
  const contentWindow = { postMessage: (data) => sent.push(structuredClone(data)) }
  const tell = (data) =>
    page.dispatchEvent(Object.assign(new Event('message'), { source: contentWindow, data }))
  const greet = () => {
    sent.length = 0
    tell({ type: 'tether:ready' })
    return sent[0]
  }
  return { iframe: { contentWindow, ownerDocument: { defaultView: page } }, sent, tell, greet }
}

it('reads nothing but the type of a message that is not for it', () => {
  const { iframe, sent, tell } = frame()
  hostModule({ iframe, state: STATE })
  const ownKeys = vi.fn(() => [])
  for (const data of [{}, [], { type: 'other' }, { type: 'tether:session-state' }]) {
    tell(new Proxy(data, { ownKeys }))
  }
  for (const data of [null, undefined, 7, 'tether:ready']) tell(data)
  expect(ownKeys).not.toHaveBeenCalled()
  expect(sent).toEqual([])
})

describe.each(['before the handshake', 'after it', 'after the end'])('%s', (when) => {
  it.each([
    ['setState', { lobbyId: 'new', callback() {} }],
    ['setParticipants', [{ callback() {} }]],
  ])('a %s that throws changes nothing', (method, value) => {
    const { iframe, greet } = frame()
    const host = hostModule({ iframe, state: STATE })
    if (when !== 'before the handshake') greet()
    if (when === 'after the end') host.end()
    expect(() => host[method](value)).toThrow(NOT_CLONEABLE)
    expect(greet()).toEqual({ type: 'tether:session-state', ...STATE })
  })
})

it('sends a list that its caller changed in place, unless the change cannot be posted', () => {
  const { iframe, greet } = frame()
  const participants = []
  const host = hostModule({ iframe, state: { ...STATE, participants } })
  participants.push({ id: 'a' })
  expect(greet().participants).toEqual([{ id: 'a' }])

  participants.push({ callback() {} })
  expect(() => host.setParticipants(participants)).toThrow(NOT_CLONEABLE)
  host.setState({ lobbyId: 'new' })
  expect(greet()).toMatchObject({ lobbyId: 'new', participants: [{ id: 'a' }] })
})

it('refuses a first state that cannot be posted, and does not listen', () => {
  const { iframe, greet } = frame()
  expect(() => hostModule({ iframe, state: { ...STATE, callback() {} } })).toThrow(NOT_CLONEABLE)
  expect(greet()).toBeUndefined()
})

it.each([undefined, '#frame', {}])('refuses %o as its iframe', (iframe) => {
  expect(() => hostModule({ iframe, state: STATE })).toThrow(/iframe is the element/)
})

it.each([[() => ({ lobbyId: 'z' })], ['ab']])('refuses %s as a change of state', (changes) => {
  const host = hostModule({ iframe: frame().iframe, state: STATE })
  expect(() => host.setState(changes)).toThrow('setState takes an object')
})
