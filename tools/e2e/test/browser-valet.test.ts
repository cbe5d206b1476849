import { startValetServer } from '@plugwire/browser/valet-testing'
import { expect, it, onTestFinished } from 'vitest'
import { frameAt, isFirefox, servePages, until, useBrowser } from './support/browser'

const newContext = useBrowser()

const CHAT = `<script type="module">
  import { ValetClient } from '/sdk/valet.js'
  window.heard = []
  window.join = async ({ token, convoId, ...options }) => {
    window.convo = await new ValetClient({ ...options, fetchJwt: async () => token }).openConvo({ convoId })
    convo.on('message', ({ message }) => heard.push(message.content))
    convo.on('turn_done', () => heard.push('done'))
    convo.on('error', ({ error }) => heard.push(error.code))
  }
</script>`

async function setUp() {
  const server = await startValetServer()
  onTestFinished(() => server.close())
  const url = await servePages({ '/': CHAT, '/framed': '<iframe sandbox="allow-scripts" src="/">' })
  const context = await newContext()
  const convoId = server.createConvo('user')
  const expected = []
  const say = (text) => expected.push(server.addMessage(convoId, text).content)
  say('history')

  const openTab = async ({ user = 'user', id = convoId, path = '/', before = '' } = {}) => {
    const page = await context.newPage()
    await page.goto(url + path)
    const tab = path === '/' ? page.mainFrame() : await frameAt(page, '/')
    await tab.evaluate(before)
    const token = await server.mintToken(user)
    const options = { token, convoId: id, baseUrl: server.url, agentId: server.agentId }
    await tab.evaluate((given) => join(given), options)
    await until(async () => expect(await tab.evaluate('heard')).not.toEqual([]))
    return tab
  }
  const allHear = (tabs) =>
    until(async () => {
      for (const tab of tabs) expect(await tab.evaluate('heard')).toEqual(expected)
    })
  const connections = () => server.requests.filter(({ route }) => route === 'events').length
  const devTools = (tab) => context.newCDPSession(tab.page())
  return { server, convoId, expected, say, openTab, allHear, connections, devTools }
}

it.for(['closes its tab', 'closes its convo', 'crashes'])(
  'shares one stream among three tabs, with no gap when the leader %s',
  { timeout: 60_000 },
  async (how, { skip }) => {
    skip(isFirefox && how === 'crashes', 'WebDriver BiDi has no command that crashes a tab')
    const { server, convoId, expected, say, openTab, allHear, connections, devTools } =
      await setUp()
    const [leader, ...followers] = [await openTab(), await openTab(), await openTab()]
    say('live')
    server.emit(convoId, { type: 'turn_done' })
    expected.push('done')
    await allHear([leader, ...followers])
    expect(connections()).toBe(1)

    const talker = setInterval(() => say(`${expected.length}`), 5)
    if (how === 'closes its tab') await leader.page().close()
    else if (how === 'closes its convo') await leader.evaluate('convo.close()')
    else (await devTools(leader)).send('Page.crash').catch(() => {})
    await until(() => expect(connections()).toBe(2)).finally(() => clearInterval(talker))
    await followers[1].evaluate(`convo.send('from a follower')`)
    expected.push('from a follower')
    await allHear(followers)
    await until(() => expect([server.streamCount(), connections()]).toEqual([1, 2]))
  },
)

// Playwright keeps every page active, so the debugger stops the tab. A browser would announce a
// freeze, and not a hang.
it.for([
  ['frozen', `document.dispatchEvent(new Event('freeze'))`, 1],
  ['hung', '', 2],
])(
  'takes over from a %s leader, which later catches up',
  { timeout: 40_000 },
  async ([_how, warning, streams], { skip }) => {
    skip(isFirefox, 'WebDriver BiDi has no debugger with which to stop a tab')
    const { server, say, openTab, allHear, connections, devTools } = await setUp()
    const [leader, follower] = [await openTab(), await openTab()]
    const session = await devTools(leader)
    await session.send('Debugger.enable')
    const paused = new Promise((resolve) => session.once('Debugger.paused', resolve))
    await leader.evaluate(`${warning}; setTimeout(() => { debugger })`)
    await paused
    say('while stopped')
    await allHear([follower])
    await until(() => expect([connections(), server.streamCount()]).toEqual([2, streams]))
    await session.send('Debugger.resume')
    say('after')
    await allHear([leader, follower])
    await until(() => expect(server.streamCount()).toBe(1))
  },
)

it('keeps the stream open while its tab is hidden, and keeps a leader that answers', async () => {
  const { say, openTab, allHear, connections } = await setUp()
  const [leader, follower] = [await openTab(), await openTab()]
  // A headless browser shows every tab.
  await leader.evaluate(() => {
    Object.defineProperties(document, {
      hidden: { value: true },
      visibilityState: { value: 'hidden' },
    })
    document.dispatchEvent(new Event('visibilitychange'))
  })
  await leader.waitForTimeout(5000)
  say('hidden')
  await allHear([leader, follower])
  expect(connections()).toBe(1)
})

it('shares nothing between convos or users', async () => {
  const { server, convoId, say, openTab, allHear } = await setUp()
  const otherId = server.createConvo('user')
  server.addMessage(otherId, 'elsewhere')
  const owner = await openTab()
  const otherConvo = await openTab({ id: otherId })
  const stranger = await openTab({ user: 'stranger', id: convoId })
  say('private')
  await allHear([owner])
  expect(await otherConvo.evaluate('heard')).toEqual(['elsewhere'])
  expect(await stranger.evaluate('heard')).toEqual(['REFUSED'])
})

it.each([
  ['without Web Locks', { before: 'delete Navigator.prototype.locks' }],
  ['without BroadcastChannel', { before: 'delete window.BroadcastChannel' }],
  ['in a sandboxed frame', { path: '/framed' }],
])('opens a stream per tab %s', async (_name, options) => {
  const { server, say, openTab, allHear } = await setUp()
  const tabs = [await openTab(options), await openTab(options)]
  say('live')
  await allHear(tabs)
  expect(server.streamCount()).toBe(2)
})
