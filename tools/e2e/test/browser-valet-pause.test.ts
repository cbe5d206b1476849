import { startValetServer } from '@plugwire/browser/valet-testing'
import { expect, it, onTestFinished } from 'vitest'
import { servePages, until, useBrowser } from './support/browser'

const newContext = useBrowser()
const timeout = 60_000

const CHAT = `<input type="file" multiple><script type="module">
  import { ValetClient } from '/sdk/valet.js'
  window.heard = []
  window.errors = []
  window.join = async ({ token, convoId, ...options }) => {
    window.convo = await new ValetClient({ ...options, fetchJwt: async () => token }).openConvo({ convoId })
    convo.on('message', ({ message }) => heard.push(message.content))
    convo.on('error', ({ error, phase }) => errors.push([phase, error.code, error.status].join()))
  }
  // A headless browser shows every tab.
  window.become = (value) => {
    Object.defineProperty(document, 'visibilityState', { value, configurable: true })
    document.dispatchEvent(new Event('visibilitychange'))
  }
</script>`

async function setUp() {
  const server = await startValetServer()
  onTestFinished(() => server.close())
  const url = await servePages({ '/': CHAT })
  const context = await newContext()
  const convoId = server.createConvo('user')
  const say = (text) => server.addMessage(convoId, text)
  const texts = () => server.messages(convoId).map(({ content }) => content)
  say('history')

  const join = async (options = {}) => {
    const tab = await context.newPage()
    await tab.goto(url)
    const token = await server.mintToken('user')
    const given = { token, convoId, baseUrl: server.url, agentId: server.agentId, ...options }
    await tab.evaluate(`join(${JSON.stringify(given)})`)
    return tab
  }
  const allHave = (tabs, name, expected) =>
    until(async () => {
      for (const tab of tabs) expect(await tab.evaluate(name)).toEqual(expected)
    })
  const allHear = (tabs) => allHave(tabs, 'heard', texts())
  const openTab = async (options?) => {
    const tab = await join(options)
    await allHear([tab])
    return tab
  }
  const connections = () => server.requests.filter(({ route }) => route === 'events').length
  const hasStreams = (n) => until(() => expect(server.streamCount()).toBe(n))
  return { server, convoId, say, join, openTab, allHave, allHear, connections, hasStreams }
}

it.each([
  ['leader', 0, 2],
  ['follower', 1, 1],
])(
  'keeps the other tabs going while a %s pauses, which then catches up',
  { timeout },
  async (_role, at, streams) => {
    const { say, openTab, allHear, connections, hasStreams } = await setUp()
    const tabs = [await openTab(), await openTab(), await openTab()]
    const paused = tabs[at]
    await paused.evaluate('convo.pause()')
    say('missed')
    await paused.evaluate(`convo.send('from the paused tab')`)
    await allHear(tabs.filter((tab) => tab !== paused))
    expect(await paused.evaluate('heard')).toEqual(['history'])
    await paused.evaluate('convo.resume()')
    await allHear(tabs)
    say('live')
    await allHear(tabs)
    await hasStreams(1)
    expect(connections()).toBe(streams)
  },
)

it('has no stream while every tab is hidden, and any tab can start it again', {
  timeout,
}, async () => {
  const { say, openTab, allHear, hasStreams } = await setUp()
  const options = { pauseOnHidden: true }
  const tabs = [await openTab(options), await openTab(options)]
  for (const tab of tabs) await tab.evaluate(`become('hidden')`)
  await hasStreams(0)
  for (const tab of tabs.toReversed()) {
    say('missed')
    await tab.evaluate(`become('visible')`)
    await allHear([tab])
  }
  await allHear(tabs)
  await hasStreams(1)
})

it('ends with one stream and every message after quick pauses', { timeout }, async () => {
  const { say, openTab, allHave, allHear, hasStreams } = await setUp()
  const tabs = [await openTab(), await openTab()]
  for (let n = 0; n < 10; n++) {
    await tabs[n % 2].evaluate('for (let n = 0; n < 3; n++) { convo.pause(); convo.resume() }')
    say(`${n}`)
    await allHear(tabs)
    await hasStreams(1)
  }
  await allHave(tabs, 'errors', [])
})

it('reports an outage once in each tab, even one that joins during it', { timeout }, async () => {
  const { server, say, join, openTab, allHave, allHear } = await setUp()
  const tabs = [await openTab(), await openTab()]
  // The leader then waits for 30 s, unless it pauses.
  server.failNext('events', { status: 429 })
  server.dropStreams()
  const reported = ['stream,RATE_LIMITED,429']
  await allHave(tabs, 'errors', reported)
  tabs.push(await join())
  await allHave(tabs, 'errors', reported)
  say('during the outage')
  await tabs[0].evaluate('convo.pause(); convo.resume()')
  await allHear(tabs)
  await allHave(tabs, 'errors', reported)
})

it("sends an input's files, even if the input is cleared at once", { timeout }, async () => {
  const { server, convoId, openTab } = await setUp()
  const tab = await openTab()
  await tab.evaluate(`(() => {
    const picked = new DataTransfer()
    for (const name of ['a.txt', 'b.txt']) picked.items.add(new File([name], name))
    const input = document.querySelector('input')
    input.files = picked.files
    const sending = convo.send('See', { files: input.files })
    input.value = ''
    return sending
  })()`)
  const { files } = server.messages(convoId).at(-1)
  expect(files.map(({ filename }) => filename)).toEqual(['a.txt', 'b.txt'])
})
