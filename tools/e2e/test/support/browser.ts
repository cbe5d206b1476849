import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, beforeEach, inject, onTestFinished, vi } from 'vitest'
import { launchFirefox } from './firefox'
import { listen } from './servers'

const BUILT = new URL('../../../../packages/browser/dist/', import.meta.url)

export const until = (check) => vi.waitFor(check, { timeout: 15_000, interval: 25 })

const firefox = inject('firefox')

/** Whether this file is running in the project `firefox`. */
export const isFirefox = firefox !== undefined

function launchChromium() {
  const { executablePath, env } = inject('chromium')
  return chromium.launch({
    executablePath,
    env: { ...process.env, ...env },
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  })
}

/** Runs the project's browser for this file. Gives a function that opens a profile for one test. */
export function useBrowser() {
  if (isFirefox && !firefox.executablePath) return beforeEach(({ skip }) => skip('No Firefox'))
  let browser = null
  beforeAll(async () => {
    browser = await (isFirefox ? launchFirefox(firefox.executablePath) : launchChromium())
  }, 60_000)
  afterAll(() => browser?.close())

  return async (options?) => {
    const context = await browser.newContext(options)
    context.setDefaultTimeout(15_000)
    onTestFinished(() => context.close())
    return context
  }
}

/** Serves pages whose bodies are given by path, and the built entries under `/sdk/`. */
export async function servePages(pages) {
  const port = await listen(async ({ url }, response) => {
    const { pathname } = new URL(url, 'http://localhost')
    const isScript = pathname.startsWith('/sdk/')
    const body = isScript
      ? await readFile(new URL(pathname.slice(5), BUILT))
      : `<!doctype html><body>${pages[pathname] ?? ''}`
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html')
    response.setHeader('access-control-allow-origin', '*').end(body)
  })
  return `http://127.0.0.1:${port}`
}

/** Gives the page's frame with this path, once the driver has heard of it. */
export const frameAt = (page, path) =>
  until(() => {
    const isIt = (frame) => frame.parentFrame() && frame.url().split('#')[0].endsWith(path)
    const frame = page.frames().find(isIt)
    if (!frame) throw new Error(`No frame is at ${path}`)
    return frame
  })

/** Saves a picture of the page if `SCREENSHOTS` names a folder. */
export async function snap(page, name) {
  const folder = process.env.SCREENSHOTS
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true })
}
