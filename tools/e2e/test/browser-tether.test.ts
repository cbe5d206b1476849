import { expect, inject, it } from 'vitest'
import { frameAt, servePages, until, useBrowser } from './support/browser'
import { listen } from './support/servers'

const newContext = useBrowser()

const MODULE = `<script type="module">
  import { connectToTether } from '/sdk/tether.js'
  window.heard = []
  window.tether = await connectToTether({ parentOrigin: location.hash.slice(1) || undefined })
  tether.onModuleEvent((name, payload) => heard.push([name, payload]))
  tether.onSessionEnded(() => heard.push('ended'))
</script>`

const HOST = `<script type="module">
  import { hostModule } from '/sdk/tether-host.js'
  window.heard = []
  window.embed = (src) => {
    const iframe = Object.assign(document.createElement('iframe'), { src, sandbox: 'allow-scripts' })
    document.body.append(iframe)
    return new Promise((resolve) => { iframe.onload = () => resolve() })
  }
  window.start = () => {
    window.host = hostModule({
      iframe: document.querySelector('iframe'),
      state: { sessionId: 's', lobbyId: 'l', isSessionHost: false, participants: [] },
      onEvent: (name, payload) => heard.push([name, payload]),
      onLeave: () => heard.push('left'),
    })
  }
</script>`

/** A host page with a sandboxed module from a second origin. The host has not started. */
async function embedded(pin = () => '') {
  const [hostUrl, moduleUrl] = [await servePages({ '/': HOST }), await servePages({ '/': MODULE })]
  const page = await (await newContext()).newPage()
  await page.goto(hostUrl)
  await page.evaluate(`embed('${moduleUrl}/#${pin(hostUrl)}')`)
  const frame = await frameAt(page, `${moduleUrl}/`)
  const sees = (code, expected, where = frame) =>
    until(async () => expect(await where.evaluate(code)).toEqual(expected))
  return { page, frame, sees, hostUrl }
}

it('connects from a frame with no origin to a host that comes late, and loses no event', async () => {
  const { page, frame, sees } = await embedded((hostUrl) => hostUrl)
  await page.waitForTimeout(600)
  expect(await frame.evaluate('[origin, typeof tether]')).toEqual(['null', 'undefined'])
  await page.evaluate(`start(); host.broadcast('early', 1)`)
  await sees('heard', [['early', 1]])

  await page.evaluate(`host.setState({ callState: 'on' }); host.setParticipants([{ id: 'a' }])`)
  await sees('[tether.state.callState, tether.participants]', ['on', [{ id: 'a' }]])
  await frame.evaluate(`tether.emit('rolled', { d20: 17 }); tether.leave()`)
  await sees('heard', [['rolled', { d20: 17 }], 'left'], page)
  const list =
    'new Promise((done) => { tether.onParticipantsChange(done); tether.requestParticipants() })'
  expect(await frame.evaluate(list)).toEqual([{ id: 'a' }])
})

it('ignores a sibling frame, whether it imitates the host or the module', async () => {
  const { page, frame, sees } = await embedded()
  await page.evaluate(`embed('/blank')`)
  await frame.evaluate(`window.arrived = 0; addEventListener('message', () => arrived++)`)
  const sibling = await frameAt(page, '/blank')
  const imitate = () =>
    sibling.evaluate(() => {
      parent.frames[0].postMessage({ type: 'tether:session-state', sessionId: 'forged' }, '*')
      parent.frames[0].postMessage({ type: 'tether:module-event', eventName: 'forged' }, '*')
      parent.postMessage({ type: 'tether:leave' }, '*')
    })
  await imitate()
  await sees('[arrived, typeof tether]', [2, 'undefined'])

  await page.evaluate('start()')
  await sees('window.tether?.sessionId', 's')
  await frame.evaluate('arrived = 0')
  await imitate()
  await sees('arrived >= 2', true)
  await frame.evaluate(`tether.emit('real')`)
  await sees('heard', [['real', undefined]], page)
  expect(await frame.evaluate('[tether.sessionId, heard]')).toEqual(['s', []])
})

it('does not connect to a parent at another origin than the pinned one', async () => {
  const { page, frame, sees } = await embedded(() => 'http://127.0.0.1:1')
  await frame.evaluate(`addEventListener('message', () => { window.arrived = true })`)
  await page.evaluate(`frames[0].postMessage({ type: 'tether:session-state' }, '*')`)
  await sees('[window.arrived, typeof tether]', [true, 'undefined'])
})

it('stays usable after foreign messages, and after a state that cannot be posted', async () => {
  const { page, frame, sees } = await embedded()
  const tryBadState = `try { host.setState({ lobbyId: 'bad', node: document.body }) } catch ({ name }) { name }`
  expect(await page.evaluate(`start(); ${tryBadState}`)).toBe('DataCloneError')
  await sees('window.tether?.lobbyId', 'l')

  const foreign = `for (const data of ['x'.repeat(2e7), new Uint8Array(2e7)])`
  await page.evaluate(`${foreign} frames[0].postMessage(data, '*'); host.broadcast('down', 1)`)
  await frame.evaluate(`${foreign} parent.postMessage(data, '*'); tether.emit('up', 2)`)
  await sees('heard', [['down', 1]])
  await sees('heard', [['up', 2]], page)
})

it('gives a reloaded frame the current state, and the end', async () => {
  const { page, frame, sees } = await embedded()
  await page.evaluate(`start(); host.setState({ lobbyId: 'moved' }); host.end()`)
  await sees('heard', ['ended'])
  await frame.evaluate('window.isOld = true; setTimeout(() => location.reload())')
  await sees('[window.isOld, window.tether?.lobbyId, heard]', [undefined, 'moved', ['ended']])
})

it('hands a connected frame from a disposed host to a new one', async () => {
  const { page, frame, sees } = await embedded()
  await page.evaluate('start()')
  await sees('window.tether?.sessionId', 's')
  await page.evaluate(`host.dispose(); host.broadcast('old'); start(); host.broadcast('new', 1)`)
  await sees('heard', [['new', 1]])
  await frame.evaluate('tether.leave()')
  await sees('heard', ['left'], page)
})

it('rejects in a page that is not framed', async () => {
  const page = await (await newContext()).newPage()
  const failed = page.waitForEvent('pageerror')
  await page.goto(await servePages({ '/': MODULE }))
  expect((await failed).message).toMatch(/not inside an iframe/)
})

it('refreshes its state when the page comes back from the back/forward cache', async ({ skip }) => {
  skip(inject('chromium')?.isPackaged === true, 'The packaged Chromium has no such cache')
  // Playwright loses track of a restored page, so the page reports to a server.
  const reports = []
  const port = await listen(({ url }, response) => response.end(`${reports.push(url)}`))
  const report = `(text) => fetch('http://127.0.0.1:${port}/' + text, { mode: 'no-cors' })`
  const url = await servePages({
    '/away': '<script>setTimeout(() => history.back(), 300)</script>',
    '/module': `<script type="module">
      import { connectToTether } from '/sdk/tether.js'
      const tether = await connectToTether()
      tether.onStateChange((state) => (${report})(state.lobbyId))
      tether.leave()
    </script>`,
    '/': `<iframe sandbox="allow-scripts" src="/module"></iframe><script>
      let lobbyId = 'before'
      onpagehide = () => { lobbyId = 'restored' }
      onmessage = ({ source, data }) => {
        if (data.type === 'tether:ready') source.postMessage({ type: 'tether:session-state', lobbyId }, '*')
        else window.isConnected = true
      }
    </script>`,
  })
  const page = await (await newContext()).newPage()
  await page.goto(url)
  await page.waitForFunction('window.isConnected')
  await page.evaluate(`setTimeout(() => location.assign('/away'))`)
  await until(() => expect(reports).toContain('/restored'))
})
