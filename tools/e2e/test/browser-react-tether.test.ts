import { beforeAll, describe, expect, it, vi } from 'vitest'
import { frameAt, servePages, until, useBrowser } from './support/browser'
import { buildReactApp } from './support/react'

const newContext = useBrowser()

const HOST = `<iframe sandbox="allow-scripts" src="/module"></iframe><script type="module">
  import { hostModule } from '/sdk/tether-host.js'
  window.heard = []
  window.greetings = 0
  addEventListener('message', ({ data }) => { if (data.type === 'tether:ready') greetings++ })
  window.start = () => {
    window.host = hostModule({
      iframe: document.querySelector('iframe'),
      state: { sessionId: 's', lobbyId: 'lobby', isSessionHost: false, participants: [] },
      onEvent: (name, payload) => heard.push([name, payload]),
    })
  }
</script>`

describe.each([18, 19])('useTether under StrictMode, on React %i', (major) => {
  let app = null
  beforeAll(async () => {
    app = await buildReactApp(major)
  })

  async function setUp(markup?) {
    const page = await (await newContext()).newPage()
    await page.goto(await servePages({ '/': HOST, '/module': app.page(markup) }))
    const frame = await frameAt(page, '/module')
    const sees = (code, expected, where = frame) =>
      until(async () => expect(await where.evaluate(code)).toEqual(expected))
    const shows = (text) =>
      sees(`[document.querySelector('main').textContent, problems]`, [text, []])
    const render = (props?) =>
      frame.evaluate((given) => render(given), { hook: 'useTether', ...props })
    await sees('parseInt(window.version)', major)
    return { page, frame, sees, shows, render }
  }

  it('renders on a server, hydrates, and follows the session to its end', async () => {
    const logged = vi.spyOn(console, 'error')
    const markup = app.renderToString({ hook: 'useTether' })
    expect([markup, logged.mock.calls]).toEqual(['<p>connecting</p>', []])
    logged.mockRestore()

    const { page, frame, sees, shows, render } = await setUp(markup)
    await page.evaluate(`start(); host.broadcast('early', 1)`)
    await render()
    await shows('connected lobby')
    await frame.evaluate(`result.tether.emit('rolled', 17)`)
    await sees('heard', [['rolled', 17]], page)
    await page.evaluate(`host.setState({ lobbyId: 'moved' })`)
    await shows('connected moved')
    await page.evaluate('host.end()')
    await shows('ended moved')
    await sees('heard', [
      ['first', 'event', 'early', 1],
      ['first', 'ended'],
    ])
  })

  it('keeps its connection when callbacks and options are new, and calls the latest', async () => {
    const { page, frame, sees, shows, render } = await setUp()
    const options = { protocol: { messages: { leave: 'other:leave' } } }
    await page.evaluate('start()')
    await render({ options })
    await shows('connected lobby')
    await frame.evaluate('void (window.first = result.tether)')
    await render({ options: { ...options, timeoutMs: 5000 }, label: 'second' })
    await sees('commits.at(-1)', 'second: connected lobby')
    await page.evaluate(`host.broadcast('later', 2)`)
    await sees('[heard, result.tether === first]', [[['second', 'event', 'later', 2]], true])
  })

  it.each([
    ['unmounted', 'root.unmount()', ''],
    ['disabled', `render({ hook: 'useTether', options: { enabled: false } })`, 'idle'],
  ])('disconnects when it is %s', async (_how, code, text) => {
    const { page, frame, sees, shows, render } = await setUp()
    await page.evaluate('start()')
    await render()
    await shows('connected lobby')
    await frame.evaluate(`window.old = result.tether; ${code}`)
    await shows(text)
    await frame.evaluate(
      `addEventListener('message', ({ data }) => { window.last = data.lobbyId })`,
    )
    await page.evaluate(`host.broadcast('unheard'); host.setState({ lobbyId: 'moved' })`)
    await sees('[window.last, old.lobbyId, heard]', ['moved', 'lobby', []])
  })

  it('reports a silent host, and connects on reconnect()', async () => {
    const { page, frame, sees, shows, render } = await setUp()
    await render({ options: { timeoutMs: 1 } })
    await shows('failed')
    await sees('result.error.name', 'TimeoutError')
    await sees('greetings', 1, page)
    await render({ label: 'patient' })
    await sees('commits.at(-1)', 'patient: failed')
    await page.evaluate('start()')
    await frame.evaluate('result.reconnect()')
    await shows('connected lobby')
  })
})
