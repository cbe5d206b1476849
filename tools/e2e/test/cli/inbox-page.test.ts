import { once } from 'node:events'
import { get } from 'node:http'
import { expect, it, onTestFinished, vi } from 'vitest'
import { snap, until, useBrowser } from '../support/browser'
import { startInboxPage } from '../support/cli'
import { drain, inboxWith, MIXED, runSql, store } from '../support/inbox'

vi.setConfig({ testTimeout: 60_000 })

const MARKUP = '<img src=x onerror=alert(1)>'
const newContext = useBrowser()

async function open(file) {
  const server = await startInboxPage(['--file', file])
  const page = await (await newContext({ viewport: { width: 1280, height: 800 } })).newPage()
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  onTestFinished(() => expect(errors).toEqual([]))
  await page.goto(server.url)
  return { page, server }
}

const click = (scope, name) => scope.getByRole('button', { name, exact: true }).click()
const shows = (locator, texts) =>
  until(async () => expect(await locator.allTextContents()).toEqual(texts))

it('shows counts, a chart and a delivery as text, and replays it', async () => {
  const { inbox, file } = await inboxWith([...MIXED, [MARKUP, { error: MARKUP }]])
  runSql(file, 'UPDATE plugwire_inbox SET received_at = received_at - 3 * 3600000 WHERE id < 3')
  const { page } = await open(file)
  await shows(page.locator('.counts strong'), ['0', '0', '2', '4'])
  await shows(page.locator('.series strong'), ['6', '4'])
  await click(page, '1 hour')
  await shows(page.locator('.series strong'), ['4', '3'])

  await click(page, MARKUP)
  await shows(page.locator('.payload'), [`{\n  "error": "${MARKUP}"\n}`])
  await shows(page.locator('.attempts pre'), Array(2).fill(expect.stringContaining(MARKUP)))
  expect(await page.locator('img').count()).toBe(0)
  await page.setViewportSize({ width: 375, height: 700 })
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375)

  await click(page, 'Replay')
  await shows(page.locator('.detail .pill'), ['waiting'])
  await store(inbox, [['ping']], 7)
  await shows(page.locator('.series strong'), ['5', '2'])
  await inbox.discard('6')
  await page.getByText('was discarded').waitFor()
})

it('filters and pages, and replays no more than it counted', async () => {
  const { inbox, file } = await inboxWith([...MIXED, ...Array(50).fill(['ping'])])
  const { page } = await open(file)
  const ids = page.locator('td.code')
  await click(page, 'Older')
  await shows(ids, ['d-5', 'd-4', 'd-3', 'd-2', 'd-1'])
  await page.getByLabel('Event').fill('invoice.paid')
  await shows(ids, ['d-4', 'd-2', 'd-1'])

  await click(page, 'Replay all failed that match…')
  await page.getByText('Replay 2 failed deliveries of invoice.paid?').waitFor()
  await click(page, 'Cancel')
  expect(await inbox.counts()).toMatchObject({ failed: 3 })

  await click(page, 'Replay all failed that match…')
  await page.getByText('Replay 2 failed').waitFor()
  await store(inbox, [['invoice.paid', { error: 'Late' }]], 56)
  await drain(inbox)
  await click(page, 'Replay 2')
  await page.getByText('Replayed 2 deliveries').waitFor()
  expect(await inbox.counts()).toMatchObject({ waiting: 2, failed: 2 })
})

it('says when the inbox is empty, when it fails, and when the command has stopped', async () => {
  const { file } = await inboxWith([])
  const { page, server } = await open(file)
  await page.getByText('The inbox is empty').waitFor()
  await snap(page, 'inbox-empty')
  runSql(file, 'UPDATE plugwire_formats SET version = 99')
  await page.getByText('Upgrade Plugwire').first().waitFor()
  await snap(page, 'inbox-error')
  server.child.kill()
  await page.getByText('plugwire inbox open has stopped').first().waitFor()
})

it('refuses another host, another origin and a missing token', async () => {
  const { file } = await inboxWith([])
  const { origin, token } = await startInboxPage(['--file', file])
  async function statusOf(headers) {
    const [response] = await once(get(`${origin}/api/summary`, { headers }), 'response')
    return response.resume().statusCode
  }
  const authorization = `Bearer ${token}`
  expect(await statusOf({ authorization })).toBe(200)
  expect(await statusOf({})).toBe(401)
  expect(await statusOf({ authorization, host: 'other.test' })).toBe(403)
  expect(await statusOf({ authorization, origin: 'http://other.test' })).toBe(403)
})
