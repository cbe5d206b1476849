import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { compileFunction } from 'node:vm'
import { build } from 'esbuild'

const require = createRequire(import.meta.url)

const ON_SERVER = `
  import { renderToString } from 'react-dom/server'
  import { app } from './react-app.js'
  export const render = (props) => renderToString(app(props))`

const IN_BROWSER = `
  import { version } from 'react'
  import { createRoot, hydrateRoot } from 'react-dom/client'
  import { app } from './react-app.js'
  Object.assign(window, { version, heard: [], commits: [], problems: [] })
  // React reports a hydration mismatch, and any misuse, in one of these ways.
  console.error = (...values) => problems.push(values.join(' '))
  addEventListener('error', ({ message }) => problems.push(message))
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)))
  const container = document.querySelector('main')
  window.render = (props) => {
    if (window.root) root.render(app(props))
    else if (container.firstChild) window.root = hydrateRoot(container, app(props))
    else (window.root = createRoot(container)).render(app(props))
  }`

async function bundleApp(contents, major, options) {
  const suffix = major === 18 ? '18' : ''
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    alias: { react: `react${suffix}`, 'react-dom': `react-dom${suffix}` },
    // StrictMode does nothing in a production build.
    define: { 'process.env.NODE_ENV': '"development"' },
    tsconfigRaw: {},
    bundle: true,
    write: false,
    ...options,
  })
  return outputFiles[0].text
}

/** Builds the test app on React 18 or 19. Its page has `render(props)`, which hydrates any markup. */
export async function buildReactApp(major) {
  const script = await bundleApp(IN_BROWSER, major, { format: 'iife' })
  const server = { exports: {} }
  const serverCode = await bundleApp(ON_SERVER, major, { platform: 'node' })
  compileFunction(serverCode, ['module', 'require'])(server, require)
  return {
    renderToString: server.exports.render,
    page: (markup = '') => `<meta charset="utf-8"><main>${markup}</main><script>${script}</script>`,
  }
}
