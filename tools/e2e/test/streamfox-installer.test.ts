import { getRequestListener } from '@hono/node-server'
import { createServer, definePlugin, settings } from '@plugwire/streamfox'
import express from 'express'
import { expect, it, vi } from 'vitest'
import { snap, useBrowser } from './support/browser'
import { listen } from './support/servers'

const newProfile = useBrowser()

const LANGUAGES = [
  'English',
  'French',
  'German',
  'Greek',
  'Hindi',
  'Italian',
  'Japanese',
  'Spanish',
]
const optionsOf = (labels) => labels.map((label) => ({ label, value: label.toLowerCase() }))
const FIELDS = [
  settings.password('apiKey', {
    label: 'API key',
    queryParam: 'key',
    required: true,
    description: 'From your account page.',
  }),
  settings.text('nickname', { placeholder: 'Shown in your lists' }),
  settings.textarea('notes'),
  settings.number('maxResults', { min: 10, max: 50, step: 5, defaultValue: 20 }),
  settings.checkbox('showExtras', { defaultValue: true }),
  settings.select('mirror', { options: optionsOf(['Europe', 'Asia']) }),
  settings.multiSelect('audio', { options: optionsOf(LANGUAGES), maxSelected: 2 }),
]
const INFO = {
  id: 'a',
  name: 'Reel Library',
  version: '1.2.0',
  description: 'Films from your own shelf.',
}

/** Serves an installer, under Express's `mount`, and opens `path` in a page. */
async function open({
  path = '/',
  mount = '/',
  fields = FIELDS,
  info = INFO,
  profile = {},
  ...options
} = {}) {
  const handler = vi.fn(() => ({ item: null }))
  const plugin = definePlugin({
    plugin: info,
    configuration: { required: true, fields },
    resources: { meta: { handler } },
  })
  const listener = getRequestListener(createServer(plugin, options).fetch, {
    overrideGlobalObjects: false,
  })
  const host = `127.0.0.1:${await listen(express().use(mount, listener))}`
  const page = await (await newProfile(profile)).newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(error))
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
  await page.goto(`http://${host}${path}`)
  const link = () => page.locator('#link').inputValue()
  const errors = () => page.locator('.error:not(:empty)').allTextContents()
  return { page, host, handler, problems, link, errors }
}

it('makes a link that carries every kind of setting to the handler, by keyboard alone', async () => {
  const { page, host, handler, link, problems } = await open({
    profile: { permissions: ['clipboard-read', 'clipboard-write'] },
  })
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name)
  }
  for (const text of ['a&b=c+d', ' Größe ', 'one\ntwo', '35']) {
    await keys('Tab')
    await page.keyboard.type(text)
  }
  await keys('Tab', 'Space', 'Tab', 'A', 'Tab')
  await page.keyboard.type('gr')
  await keys('Tab', 'Space', 'Tab', 'Tab', 'Enter')

  const query =
    '?key=a%26b%3Dc%2Bd&nickname=%20Gr%C3%B6%C3%9Fe%20&notes=one%0Atwo&maxResults=35&showExtras=0&mirror=asia&audio=greek'
  const expected = `streamfox://${host}/manifest${query}`
  await page.getByText('Copied.').waitFor()
  expect(await link()).toBe(expected)
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(expected)
  expect(await page.getByRole('link', { name: 'Install Plugin' }).getAttribute('href')).toBe(
    expected,
  )
  expect(await page.getByRole('link', { name: 'Open Manifest' }).getAttribute('href')).toBe(
    `http://${host}/manifest${query}`,
  )

  await fetch(`http://${host}/meta/movie/tt1${query}`)
  expect(handler.mock.lastCall[1].settings).toEqual({
    apiKey: 'a&b=c+d',
    nickname: ' Größe ',
    notes: 'one\ntwo',
    maxResults: 35,
    showExtras: false,
    mirror: 'asia',
    audio: ['greek'],
  })
  expect(problems).toEqual([])
})

it.each([
  ['light', 900],
  ['dark', 320],
])(
  'shows errors in place, and no link until they are mended, in %s at %i px',
  async (colorScheme, width) => {
    const { page, link, errors } = await open({
      profile: { colorScheme, viewport: { width, height: 700 } },
    })
    expect([await errors(), await link()]).toEqual([[], ''])
    await page.getByLabel('Max Results').fill('12')
    for (const name of ['English', 'French', 'German']) await page.getByLabel(name).check()
    await page.getByText('Install Plugin').click({ force: true })
    expect(await errors()).toEqual([
      'Fill in this field.',
      'Go in steps of 5, from 10.',
      'Choose at most 2.',
    ])
    expect(await page.locator(':focus').getAttribute('type')).toBe('password')
    await snap(page, `installer-${colorScheme}-errors`)

    await page.getByLabel('API key').fill('secret')
    await page.getByLabel('Max Results').fill('15')
    await page.getByLabel('German').uncheck()
    expect(await errors()).toEqual([])
    expect(await link()).toMatch(
      /\?key=secret&maxResults=15&showExtras=1&audio=english&audio=french$/,
    )
    await snap(page, `installer-${colorScheme}`)

    const look = await page.evaluate(() => ({
      overflow: document.documentElement.scrollWidth - innerWidth,
      isDark: Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)) < 128,
    }))
    expect(look).toEqual({ overflow: 0, isDark: colorScheme === 'dark' })

    await page.getByLabel('Notes').fill('a'.repeat(8000))
    expect([await errors(), await link()]).toEqual([[expect.stringMatching('too long')], ''])
  },
)

it('counts steps as the server does, where there is no min', async () => {
  const { page, errors } = await open({
    fields: [settings.number('n', { step: 0.1, defaultValue: 0.3 })],
  })
  await page.getByLabel('N', { exact: true }).fill('0.75')
  await page.getByText('Copy').click()
  expect(await errors()).toEqual(['Go in steps of 0.1, from 0.'])
})

it.each([
  [{ path: '/a/b', mount: '/a/b' }, 'streamfox://HOST/a/b/manifest'],
  [
    { path: '/a/v1/setup/', mount: '/a', basePath: '/v1', frontend: { mountPath: '/setup' } },
    'streamfox://HOST/a/v1/manifest',
  ],
  [
    { publicURL: 'https://films.example.com/p', deeplink: { scheme: 'fox' } },
    'fox://films.example.com/p/manifest',
  ],
  [{ deeplink: { manifestPath: '/other' } }, 'streamfox://HOST/other'],
  [{ deeplink: { enabled: false } }, 'http://HOST/manifest'],
])('works with %j', async (options, expected) => {
  const { link, host, problems } = await open({ fields: [], ...options })
  expect([await link(), problems]).toEqual([expected.replace('HOST', host), []])
})

it("shows the manifest's text as text", async () => {
  const text = `"'></title></textarea></script><img src=x onerror=alert(1)>$&`
  const options = [{ label: text, value: text }]
  const { page, link, problems } = await open({
    info: { ...INFO, name: text, description: text },
    installer: { installButtonText: text },
    fields: [
      settings.textarea('a', {
        label: text,
        description: text,
        placeholder: text,
        defaultValue: text,
      }),
      settings.text('b', { defaultValue: text }),
      settings.select('c', { options, defaultValue: text }),
      settings.multiSelect('d', { options, defaultValue: [text] }),
    ],
  })
  expect([await page.title(), await page.locator('h1').textContent()]).toEqual([text, text])
  expect([...new URL(await link()).searchParams.values()]).toEqual(Array(4).fill(text))
  expect([await page.locator('img').count(), problems]).toEqual([0, []])
})
