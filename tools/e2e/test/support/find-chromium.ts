import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** `CHROMIUM_PATH`, else one on PATH, else the packaged one. `CHROMIUM_PATH=npm` forces that. */
async function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env
  const installed = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
    .concat('/Applications/Google Chrome.app/Contents/MacOS/Google Chrome')
    .find((path) => existsSync(path))
  const executablePath = CHROMIUM_PATH ?? installed ?? 'npm'
  if (executablePath !== 'npm') return { executablePath }
  if (process.platform !== 'linux') throw new Error('Set CHROMIUM_PATH to a Chrome or Chromium')

  // The package unpacks the libraries that it needs only if it thinks that it is on Lambda. The
  // variables that it then sets are meant for the browser alone.
  const original = process.env
  process.env = { ...original, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' }
  try {
    const packaged = (await import('@sparticuz/chromium')).default
    const path = await packaged.executablePath()
    const { LD_LIBRARY_PATH, FONTCONFIG_PATH } = process.env
    return { executablePath: path, isPackaged: true, env: { LD_LIBRARY_PATH, FONTCONFIG_PATH } }
  } finally {
    process.env = original
  }
}

/** Vitest's global set-up: unpacks the browser once, before test files could race to do it. */
export async function setup(project) {
  project.provide('chromium', await findChromium())
}
