import { startValetServer } from '@plugwire/browser/valet-testing'
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { servePages, until, useBrowser } from './support/browser'
import { buildReactApp } from './support/react'

const newContext = useBrowser()

describe.each([18, 19])('useValetConvo under StrictMode, on React %i', (major) => {
  let app = null
  beforeAll(async () => {
    app = await buildReactApp(major)
  })

  async function setUp({ onServer = false } = {}) {
    const server = await startValetServer()
    onTestFinished(() => server.close())
    const token = await server.mintToken('user')
    const propsOf = ({ options = {}, ...props } = {}) => ({
      hook: 'useValetConvo',
      token,
      options: { baseUrl: server.url, agentId: server.agentId, ...options },
      ...props,
    })
    const markup = onServer ? app.renderToString(propsOf()) : ''
    const page = await (await newContext()).newPage()
    await page.goto(await servePages({ '/': app.page(markup) }))
    const sees = (code, expected) =>
      until(async () => expect(await page.evaluate(code)).toEqual(expected))
    const shows = (text) =>
      sees(`[document.querySelector('main').textContent, problems]`, [text, []])
    const render = (props?) => page.evaluate((given) => render(given), propsOf(props))
    const count = (route) => server.requests.filter((request) => request.route === route).length
    const convoWith = (text, user = 'user') => {
      const convoId = server.createConvo(user)
      server.addMessage(convoId, text)
      return convoId
    }
    return { server, page, markup, sees, shows, render, count, convoWith }
  }

  it('renders on a server, hydrates, starts one convo, and closes it on unmount', async () => {
    const logged = vi.spyOn(console, 'error')
    const { server, page, markup, sees, shows, render, count } = await setUp({ onServer: true })
    expect([markup, server.requests, logged.mock.calls]).toEqual(['<p>connecting</p>', [], []])
    logged.mockRestore()

    await render()
    await shows('connected')
    await page.evaluate(`result.convo.uploadFiles([new File(['a'], 'a.txt')])
      .then((draft) => result.send('hello', draft))`)
    await shows('connected hello')
    await sees('result.messages[0].files.map((file) => file.filename)', ['a.txt'])
    await sees('result.session.convoId === result.convo.convoId', true)
    expect(['list', 'session', 'events'].map(count)).toEqual([1, 1, 1])
    await page.evaluate('root.unmount()')
    await until(() => expect(server.streamCount()).toBe(0))
  })

  it('resumes a convo, and keeps it when callbacks and options are new', async () => {
    const { server, sees, shows, render, count, convoWith } = await setUp()
    const convoId = convoWith('history')
    await render()
    await shows('connected history')
    await render({ label: 'second' })
    await sees('commits.at(-1)', 'second: connected history')
    server.addMessage(convoId, 'live')
    await sees('heard', [
      ['first', 'message', 'history'],
      ['second', 'message', 'live'],
    ])
    expect(['list', 'session', 'events'].map(count)).toEqual([1, 0, 1])

    server.emit(convoId, { type: 'typing', state: 'start', label: 'Thinking' })
    await sees('result.typing?.label', 'Thinking')
    server.dropStreams()
    await sees('[result.status, Boolean(result.typing)]', ['connected', false])
    server.emit(convoId, { type: 'typing', state: 'start', label: 'Thinking' })
    await sees('result.typing?.label', 'Thinking')
    server.emit(convoId, { type: 'convo_state', state: 'escalated' })
    server.emit(convoId, { type: 'turn_done', reason: 'blocked' })
    const view = '[result.typing, result.convoState?.state, result.lastTurn?.reason]'
    await sees(view, [undefined, 'escalated', 'blocked'])
    server.emit(convoId, { type: 'error', reason: 'temporary_failure' })
    await sees('[result.status, result.error?.code]', ['connected', 'SERVER_ERROR'])
    server.addMessage(convoId, 'again', 'appuser')
    await sees('[result.error, result.lastTurn]', [undefined, undefined])
  })

  it("never shows one user's messages to the next", async () => {
    const { server, page, shows, render, convoWith } = await setUp()
    convoWith('private')
    convoWith('theirs', 'next')
    await render({ options: { userKey: 1 } })
    await shows('connected private')
    await render({ options: { userKey: 2 }, token: await server.mintToken('next'), label: 'next' })
    await shows('connected theirs')
    expect((await page.evaluate('commits')).join('\n')).not.toMatch(/next:.*private/)
    await until(() => expect(server.streamCount()).toBe(1))
  })

  it('waits until it is enabled, follows convoId, and stops at a refusal', async () => {
    const { server, page, sees, shows, render, count, convoWith } = await setUp()
    await render({ options: { enabled: false } })
    await shows('idle')
    expect(await page.evaluate(`result.send('soon').catch(({ code }) => code)`)).toBe('CLOSED')
    expect(server.requests).toEqual([])
    for (const text of ['one', 'two']) {
      await render({ options: { convoId: convoWith(text) } })
      await shows(`connected ${text}`)
    }
    await render({ options: { convoId: convoWith('private', 'stranger') } })
    await shows('failed')
    await sees('heard.at(-1)', ['first', 'error', 'REFUSED'])
    expect(count('list')).toBe(0)
  })

  it('reports a bad option and a failed opening, and opens on reconnect()', async () => {
    const { server, page, sees, shows, render } = await setUp()
    await render({ options: { idleTimeoutMs: 0 } })
    await sees('window.result?.error?.code', 'INVALID_ARGUMENT')
    server.failNext('session', { status: 503 })
    await render()
    await sees('[result.status, heard.map((call) => call[2])]', [
      'failed',
      ['INVALID_ARGUMENT', 'SERVER_ERROR'],
    ])
    await page.evaluate('result.reconnect()')
    await shows('connected')
  })
})
