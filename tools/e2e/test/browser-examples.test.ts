import { expect, it } from 'vitest'
import { snap, until, useBrowser } from './support/browser'
import { startExample } from './support/examples'

const newContext = useBrowser()
const MARKUP = '<img src=x onerror="document.title = 1"> & <b>bold</b>'

const shows = (where, selector, texts) =>
  until(async () => expect(await where.locator(selector).allTextContents()).toEqual(texts))

it('plays dice between two sandboxed frames', async () => {
  const page = await (await newContext({ viewport: { width: 860, height: 500 } })).newPage()
  await page.goto(`http://127.0.0.1:${await startExample('tether-dice')}`)
  const [first, second] = [0, 1].map((seat) => page.frameLocator('iframe').nth(seat))
  await first.getByText('Roll a d20').click()
  const roll = await first.locator('li').textContent()
  expect(roll).toMatch(/^Player 1 rolled \d+$/)
  await shows(second, 'li', [roll])

  await page.frames()[2].evaluate((name) => {
    const payload = { name, d20: 20 }
    parent.postMessage({ type: 'tether:emit-event', eventName: 'dice:rolled', payload }, '*')
  }, MARKUP)
  await shows(first, 'li', [`${MARKUP} rolled 20`, roll])
  await snap(page, 'tether-dice')

  await second.getByText('Leave').click()
  await shows(first, '#status', ['At the table: Player 1'])
  await page.getByText('End session').click()
  await shows(first, '#status', ['The session has ended.'])
})

it.each(['valet-html', 'valet-next'])(
  'chats in %s, with markup shown as text',
  async (name) => {
    const context = await newContext({ viewport: { width: 400, height: 420 } })
    const url = `http://127.0.0.1:${await startExample(name)}`
    const page = await context.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error))
    await page.goto(url)
    await shows(page, 'p[role=status]', [''])
    // In Firefox, `fill` sets the value by script, which React does not count as a change.
    await page.getByLabel('Message').pressSequentially(MARKUP)
    await page.getByRole('button', { name: 'Send' }).click()
    const chat = [MARKUP, `You said: ${MARKUP}`]
    await shows(page, '[role=log] p', chat)
    await snap(page, name)

    const secondTab = await context.newPage()
    await secondTab.goto(url)
    await shows(secondTab, '[role=log] p', chat)
    expect(errors).toEqual([])
  },
  240_000,
)
