import { setImmediate as nextTurn } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { seeded, setUp, until } from './support'

async function connected(options?) {
  const made = await setUp(options)
  made.server.addMessage(made.convoId, 'old')
  const opened = await made.open()
  await until(() => expect(opened.order).toEqual(['ready', 'old']))
  const hasStreams = (n) => until(() => expect(made.server.streamCount()).toBe(n))
  return { ...made, ...opened, hasStreams }
}

it('drops the stream, still sends, and delivers what it missed', async () => {
  const { server, convoId, convo, order, hasStreams, count } = await connected()
  convo.resume()
  convo.pause()
  convo.pause()
  server.addMessage(convoId, 'missed')
  await hasStreams(0)
  await convo.send('mine', { files: [new File(['a'], 'a.txt')] })
  expect([order, convo.closed]).toEqual([['ready', 'old'], false])
  convo.resume()
  convo.resume()
  await until(() => expect(order).toEqual(['ready', 'old', 'ready', 'missed', 'mine']))
  expect(count('events')).toBe(2)
})

it('lets a send that is under way finish', async () => {
  const { server, convoId, convo } = await connected()
  const sending = convo.send('mine', { files: [new File(['a'], 'a.txt')] })
  convo.pause()
  await sending
  expect(server.messages(convoId).at(-1).files).toHaveLength(1)
})

it('stays closed after resume', async () => {
  const { valet, convo, hasStreams, count } = await connected()
  convo.pause()
  convo.close()
  convo.resume()
  await hasStreams(0)
  await valet.listConvos()
  expect([convo.closed, count('events')]).toEqual([true, 1])
})

it('opens no stream and reports nothing when paused during fetchJwt', async () => {
  const { valet, open, fetchJwt, count } = await setUp()
  let refuse = null
  fetchJwt.mockImplementationOnce(
    () =>
      new Promise((_resolve, reject) => {
        refuse = reject
      }),
  )
  const { convo, order } = await open()
  convo.pause()
  refuse(new Error('down'))
  await nextTurn()
  await valet.listConvos()
  expect([order, count('events')]).toEqual([[], 0])
  convo.resume()
  await until(() => expect(order).toEqual(['ready']))
})

it('loses neither the history nor held messages when paused during a reconcile', async () => {
  const { server, convoId, open, count } = await setUp()
  server.addMessage(convoId, 'old')
  server.failNext('history', { delayMs: 60_000 })
  const { convo, order } = await open()
  await until(() => expect(count('history')).toBe(1))
  server.addMessage(convoId, 'held')
  server.emit(convoId, { type: 'ping' })
  await new Promise((resolve) => convo.on('ping', resolve))
  convo.pause()
  convo.resume()
  await until(() => expect(order).toEqual(['ready', 'ready', 'old', 'held']))
})

it('keeps the rest of a history when a handler pauses', async () => {
  const { server, convoId, open } = await setUp()
  for (const text of 'abc') server.addMessage(convoId, text)
  const { convo, texts } = await open()
  convo.on('message', convo.pause)
  for (const expected of ['a', 'ab', 'abc']) {
    await until(() => expect(texts().join('')).toBe(expected))
    convo.resume()
  }
})

it('keeps the messages that wait for a handler', async () => {
  const { server, valet, convoId } = await setUp()
  for (const text of 'ab') server.addMessage(convoId, text)
  const convo = await valet.openConvo({ convoId })
  onTestFinished(convo.close)
  await new Promise((resolve) => convo.on('ready', resolve))
  server.emit(convoId, { type: 'turn_done' })
  await new Promise((resolve) => convo.on('turn_done', resolve))
  convo.pause()
  const texts = []
  convo.on('message', ({ message }) => texts.push(message.content))
  await nextTurn()
  expect(texts).toEqual([])
  convo.resume()
  await until(() => expect(texts).toEqual(['a', 'b']))
})

it.each([1, 2])(
  'loses, repeats and reorders nothing under random pauses (seed %i)',
  async (seed) => {
    const { server, convoId, convo, texts } = await connected()
    const random = seeded(seed)
    // Old streams may outlast their pause on the server, and fill the user's two places.
    const resume = () => server.streamCount() < 1 && convo.resume()
    convo.on('message', () => random() < 0.05 && convo.pause())
    for (let n = 0; n < 300; n++) {
      server.addMessage(convoId, `${n}`)
      if (random() < 0.1) convo.pause()
      if (random() < 0.5) resume()
      for (let turns = random() * 10; turns > 0; turns--) await nextTurn()
    }
    const sent = server.messages(convoId).map(({ content }) => content)
    await until(() => {
      resume()
      expect(texts()).toEqual(sent)
    })
  },
)

describe('pauseOnHidden', () => {
  function stubPage(visibilityState) {
    const page = Object.assign(new EventTarget(), { visibilityState })
    vi.stubGlobal('document', page)
    // Newer versions of Node have Web Locks, and would take this for a tab.
    vi.stubGlobal('navigator', {})
    onTestFinished(() => void vi.unstubAllGlobals())
    const become = (state) => {
      page.visibilityState = state
      page.dispatchEvent(new Event('visibilitychange'))
    }
    return { page, become }
  }
  const client = { pauseOnHidden: true }

  it('follows changes only, overrides a pause, and stops listening on close', async () => {
    const { page, become } = stubPage('hidden')
    const [added, removed] = [
      vi.spyOn(page, 'addEventListener'),
      vi.spyOn(page, 'removeEventListener'),
    ]
    const { convo, hasStreams } = await connected({ client })
    for (const pause of [() => become('hidden'), convo.pause]) {
      pause()
      await hasStreams(0)
      become('visible')
      await hasStreams(1)
    }
    convo.close()
    expect(removed.mock.calls).toEqual([added.mock.calls[0]])
  })

  it('is off by default', async () => {
    const { become } = stubPage('visible')
    const { server, convoId, order } = await connected()
    become('hidden')
    server.addMessage(convoId, 'live')
    await until(() => expect(order).toEqual(['ready', 'old', 'live']))
  })

  it('is ignored with no document', async () => {
    expect((await connected({ client })).server.streamCount()).toBe(1)
  })
})
