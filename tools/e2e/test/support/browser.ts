import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, inject, onTestFinished, vi } from 'vitest'
import { listen } from './servers'

const BUILT = new URL('../../../../packages/browser/dist/', import.meta.url)

export const until = (check) => vi.waitFor(check, { timeout: 15_000, interval: 25 })

/** Runs Chromium for this file. Gives a function that opens a profile for one test. */
export function useBrowser() {
  let browser = null
  beforeAll(async () => {
    const { executablePath, env } = inject('chromium')
    browser = await chromium.launch({
      executablePath,
      env: { ...process.env, ...env },
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
      ignoreDefaultArgs: ['--disable-back-forward-cache'],
    })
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

/** Saves a picture of the page if `SCREENSHOTS` names a folder. */
export async function snap(page, name) {
  const folder = process.env.SCREENSHOTS
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true })
}
