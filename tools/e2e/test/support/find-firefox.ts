import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NO_FIREFOX =
  'The browser tests in Firefox. Install it (apt-get install firefox-esr), or set FIREFOX_PATH.'

/** `FIREFOX_PATH`, else one on PATH. */
function findFirefox() {
  const { FIREFOX_PATH, PATH = '' } = process.env
  if (FIREFOX_PATH && !existsSync(FIREFOX_PATH)) {
    throw new Error(`FIREFOX_PATH is ${FIREFOX_PATH}, and there is no such file`)
  }
  const installed = ['firefox-esr', 'firefox']
    .flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
    .concat('/Applications/Firefox.app/Contents/MacOS/firefox')
    .find((path) => existsSync(path))
  return FIREFOX_PATH || installed
}

/** Vitest's global set-up. The warning comes at the end, where it is seen. */
export function setup(project) {
  const executablePath = findFirefox()
  if (!executablePath && process.env.CI === 'true') throw new Error(`Can't run: ${NO_FIREFOX}`)
  project.provide('firefox', { executablePath })
  return () => {
    if (!executablePath) console.warn(`\nNOT TESTED: ${NO_FIREFOX}\n`)
  }
}
