import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { connectToTether } from '../src/tether'

const STATE = { sessionId: 's', lobbyId: 'l', isSessionHost: true, participants: [{ id: 'a' }] }

/** The two windows, reduced to what the options promise to need. */
function windows() {
  const listeners = new Set()
  const sent = []
  const parentWindow = { postMessage: (message, origin) => sent.push({ ...message, origin }) }
  const targetWindow = {
    addEventListener: (type, listener) => listeners.add([type, listener]),
    removeEventListener(type, listener) {
      for (const entry of listeners) {
        if (entry[0] === type && entry[1] === listener) listeners.delete(entry)
      }
    },
  }
  const fire = (type, event) => {
    for (const entry of [...listeners]) if (entry[0] === type) entry[1](event)
  }
  const tell = (data, event) =>
    fire('message', { data, source: parentWindow, origin: 'https://host.test', ...event })
  return { options: { targetWindow, parentWindow }, listeners, sent, fire, tell }
}

async function connected(options) {
  const frame = windows()
  const connecting = connectToTether({ ...frame.options, ...options })
  frame.tell({ type: 'tether:session-state', ...STATE })
  return { ...frame, tether: await connecting }
}

const event = (eventName, payload?) => ({ type: 'tether:module-event', eventName, payload })

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

describe('the handshake', () => {
  it('rejects outside an iframe, and with no window', async () => {
    const { targetWindow } = windows().options
    for (const options of [
      undefined,
      { targetWindow },
      { targetWindow, parentWindow: targetWindow },
    ]) {
      await expect(connectToTether(options)).rejects.toThrow(/not inside an iframe/)
    }
  })

  it('repeats ready until the host answers', async () => {
    const { options, sent, tell } = windows()
    const connecting = connectToTether(options)
    vi.advanceTimersByTime(1000)
    expect(sent).toEqual(Array(5).fill({ type: 'tether:ready', origin: '*' }))
    tell({ type: 'tether:session-state', ...STATE })
    expect(await connecting).toMatchObject(STATE)
    expect(vi.getTimerCount()).toBe(0)
  })

  it('times out after 10 s, and leaves nothing behind', async () => {
    const { options, listeners } = windows()
    const connecting = connectToTether(options)
    vi.advanceTimersByTime(9999)
    expect(listeners.size).toBe(2)
    vi.advanceTimersByTime(1)
    await expect(connecting).rejects.toMatchObject({ name: 'TimeoutError' })
    expect([listeners.size, vi.getTimerCount()]).toEqual([0, 0])
  })

  it('keeps waiting when timeoutMs is Infinity', () => {
    const { options, listeners } = windows()
    connectToTether({ ...options, timeoutMs: Number.POSITIVE_INFINITY })
    vi.advanceTimersByTime(60_000)
    expect(listeners.size).toBe(2)
  })

  it('survives connect, abort, connect', async () => {
    const { options, listeners, tell } = windows()
    const controller = new AbortController()
    const first = connectToTether({ ...options, signal: controller.signal })
    controller.abort('unmounted')
    expect([listeners.size, vi.getTimerCount()]).toEqual([0, 0])
    const late = connectToTether({ ...options, signal: controller.signal })
    const second = connectToTether(options)
    tell({ type: 'tether:session-state', ...STATE })
    expect((await second).sessionId).toBe('s')

    // Vitest fails the run on a rejection that is still unhandled after a turn of the event loop.
    vi.useRealTimers()
    await new Promise((resolve) => setTimeout(resolve))
    await expect(first).rejects.toBe('unmounted')
    await expect(late).rejects.toBe('unmounted')
  })

  it('asks again after the back/forward cache, and outlives a host that stays silent', async () => {
    const { tether, sent, fire, tell } = await connected()
    fire('pageshow', { persisted: false })
    expect(sent).toHaveLength(1)
    fire('pageshow', { persisted: true })
    expect(sent).toHaveLength(2)
    vi.advanceTimersByTime(10_000)
    expect(vi.getTimerCount()).toBe(0)
    tell({ type: 'tether:session-state', ...STATE, lobbyId: 'new' })
    expect(tether.lobbyId).toBe('new')
  })
})

describe('a connection', () => {
  it('sends the three actions', async () => {
    const { tether, sent } = await connected()
    tether.emit('dice:rolled', { d20: 17 })
    tether.requestParticipants()
    tether.leave()
    expect(sent.slice(1)).toEqual([
      { type: 'tether:emit-event', eventName: 'dice:rolled', payload: { d20: 17 }, origin: '*' },
      { type: 'tether:request-participants', origin: '*' },
      { type: 'tether:leave', origin: '*' },
    ])
  })

  it('calls each subscription until it is removed', async () => {
    const { tether, tell } = await connected()
    const heard = []
    const offs = ['onStateChange', 'onParticipantsChange', 'onModuleEvent'].map((method) =>
      tether[method]((...values) => heard.push([method, ...values])),
    )
    const round = () => {
      tell({ type: 'tether:session-state', ...STATE })
      tell({ type: 'tether:participants', participants: [] })
      tell(event('e', 1))
    }
    round()
    for (const off of offs) off()
    round()
    expect(heard).toEqual([
      ['onStateChange', STATE],
      ['onParticipantsChange', []],
      ['onModuleEvent', 'e', 1],
    ])
  })

  it('reports a list that changes within a state', async () => {
    const { tether, tell } = await connected()
    const listener = vi.fn()
    tether.onParticipantsChange(listener)
    tell({ type: 'tether:session-state', ...STATE, participants: [{ id: 'b' }] })
    expect(listener.mock.calls).toEqual([[[{ id: 'b' }]]])
  })

  it('reports the end once, to late listeners too', async () => {
    const { tether, tell } = await connected()
    const [early, removed, late] = [vi.fn(), vi.fn(), vi.fn()]
    tether.onSessionEnded(early)
    tether.onSessionEnded(removed)()
    tell({ type: 'tether:session-ended' })
    tell({ type: 'tether:session-ended' })
    tether.onSessionEnded(late)
    await Promise.resolve()
    expect([early, removed, late].map((listener) => listener.mock.calls.length)).toEqual([1, 0, 1])
    expect(tether.state.ended).toBe(true)
  })

  it('holds the latest 1,000 events for the first listeners, and none after them', async () => {
    const { tether, tell } = await connected()
    for (let n = 0; n < 1005; n++) tell(event('e', n))
    tether.onModuleEvent(() => {})()
    const heard = []
    const off = tether.onModuleEvent((_name, n) => heard.push(n))
    await Promise.resolve()
    expect(heard).toEqual(Array.from({ length: 1000 }, (_, n) => n + 5))

    off()
    tell(event('e', 'unheard'))
    tether.onModuleEvent((_name, n) => heard.push(n))
    await Promise.resolve()
    expect(heard).toHaveLength(1000)
  })

  it('keeps unknown keys, and drops unknown or malformed messages', async () => {
    const { tether, tell } = await connected()
    const listener = vi.fn()
    tether.onModuleEvent(listener)
    tell({ type: 'tether:session-state', ...STATE, callState: 'ringing' })
    tell({ ...event('e', 1), from: 'b' })
    const before = tether.state
    for (const data of [null, undefined, 'text', 7, [], {}, event(7)]) tell(data)
    for (const type of ['tether:new', 'constructor', 'sessionEnded', 'tether:participants']) {
      tell({ type })
    }
    expect(tether.state).toBe(before)
    expect(before).toEqual({ ...STATE, callState: 'ringing' })
    expect(listener.mock.calls).toEqual([['e', 1, { from: 'b' }]])
  })

  it('reads nothing but the type of a message that is not for it', async () => {
    const { tell } = await connected()
    const ownKeys = vi.fn(() => [])
    for (const data of [{}, [], { type: 'other' }, { type: 'tether:emit-event' }]) {
      tell(new Proxy(data, { ownKeys }))
    }
    expect(ownKeys).not.toHaveBeenCalled()
  })

  it('takes a type only from the field that the protocol names', async () => {
    const protocol = { fields: { type: 'kind' }, messages: { sessionEnded: undefined } }
    const { options, tell } = windows()
    const connecting = connectToTether({ ...options, protocol })
    tell({ kind: 'tether:session-state', ...STATE, type: 'quiz' })
    tell({ type: 'tether:session-ended' })
    expect((await connecting).state).toEqual({ ...STATE, type: 'quiz' })
  })

  it('reports a list that JSON cannot hold', async () => {
    const { tether, tell } = await connected()
    const listener = vi.fn()
    tether.onParticipantsChange(listener)
    tell({ type: 'tether:session-state', ...STATE, participants: [{ id: 1n }] })
    expect(listener.mock.calls).toEqual([[[{ id: 1n }]]])
  })

  it('hears only the parent, and only at a pinned origin', async () => {
    const { tether, tell, sent } = await connected({ parentOrigin: 'https://host.test/lobby' })
    const forged = { type: 'tether:session-state', ...STATE, sessionId: 'forged' }
    tell(forged, { source: {} })
    tell(forged, { origin: 'https://other.test' })
    expect(tether.sessionId).toBe('s')
    expect(sent[0].origin).toBe('https://host.test')
  })

  it('runs the other listeners when one throws', async () => {
    const { tether, tell } = await connected()
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const after = vi.fn()
    tether.onModuleEvent(() => JSON.parse('{'))
    tether.onModuleEvent(after)
    tell(event('e'))
    expect(after).toHaveBeenCalledOnce()
    expect(logged).toHaveBeenCalledWith(expect.any(SyntaxError))
  })

  it('has a snapshot that changes only when subscribers are told', async () => {
    const { tether, tell } = await connected()
    const { subscribe, getSnapshot } = tether
    const seen = [getSnapshot()]
    subscribe(() => seen.push(getSnapshot()))
    tell(event('e'))
    expect(getSnapshot()).toBe(seen[0])
    tell({ type: 'tether:participants', participants: [] })
    expect(seen).toEqual([STATE, { ...STATE, participants: [] }])
  })

  it.each(['disconnect', 'abort'])('is silent after %s', async (how) => {
    const controller = new AbortController()
    const { tether, listeners, sent, fire, tell } = await connected({ signal: controller.signal })
    const listener = vi.fn()
    tell(event('early'))
    tether.onModuleEvent(listener)
    fire('pageshow', { persisted: true })
    if (how === 'abort') controller.abort()
    else tether.disconnect()
    tether.leave()
    await Promise.resolve()
    expect([listeners.size, vi.getTimerCount(), sent.length]).toEqual([0, 0, 2])
    expect(listener).not.toHaveBeenCalled()
  })

  it('takes other names for messages and fields', async () => {
    const protocol = { messages: { moduleEvent: 'x:event' }, fields: { eventName: 'name' } }
    const { tether, tell, sent } = await connected({ protocol })
    const listener = vi.fn()
    tether.onModuleEvent(listener)
    tell(event('old'))
    tell({ type: 'x:event', name: 'new', payload: 1 })
    tether.emit('out', 2)
    expect(listener.mock.calls).toEqual([['new', 1]])
    expect(sent[1]).toEqual({ type: 'tether:emit-event', name: 'out', payload: 2, origin: '*' })
  })
})
