import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { describe, it } from 'vitest'
import { delivery, expectAdvice, expectHandled, itReceives } from './support/deliveries'
import { listen, useServer } from './support/programs'
import { changed, recipes } from './support/recipes'

const require = createRequire(import.meta.url)
const BUN = join(dirname(require.resolve('bun/package.json')), require('bun/package.json').bin.bun)

describe('SvelteKit', () => {
  // These are the two functions that adapter-node serves an app with, and its default limit.
  const main = `
    import { getRequest, setResponse } from '@sveltejs/kit/node'
    import { POST } from './src/routes/hook/+server'
    ${listen(`async (req, res) => {
      const request = await getRequest({ request: req, base: 'http://localhost', bodySizeLimit: 524288 })
      const url = new URL(request.url)
      if (url.search === '?read') await request.json()
      if (url.search === '?clone') await request.clone().json()
      const event = { request, url, params: {}, locals: {}, platform: { req }, isDataRequest: false }
      await setResponse(res, await POST(event))
    }`)}`
  const server = useServer({ ...recipes('src/routes/hook/+server.ts'), 'main.ts': main })
  const at = (query) => ({ ...server, url: `${server.url}?${query}` })

  itReceives(server)

  it('works after a hook read a clone', () => expectHandled(at('clone')))

  it('tells a hook that read the body to read a clone', () =>
    expectAdvice(at('read'), /request\.clone\(\)/))

  it('answers 500, not 401, when it drops a body that has no content type', () =>
    expectAdvice(server, /SvelteKit .* Content-Type/, delivery({ type: null })))

  it('names its size limit', () =>
    expectAdvice(server, /BODY_SIZE_LIMIT/, delivery({ padding: 530_000 })))
})

describe('Elysia, on Bun', () => {
  const main = `
    import { app } from './elysia'
    app.listen({ hostname: '127.0.0.1', port: 0 }, ({ url }) => console.log(url.href))`
  const useElysia = (...edits) =>
    useServer({ 'elysia.ts': changed('elysia.ts', ...edits), 'main.ts': main }, { command: BUN })

  describe("with parse: 'none'", () => itReceives(useElysia()))

  describe('without it', () => {
    const server = useElysia([", { parse: 'none' }", ''])
    it('names that option', () => expectAdvice(server, /Elysia .* \{ parse: 'none' \}/))
  })
})

describe('the sample of your own adapter, on Bun', () => {
  const main = `
    import { myAdapter } from './adapter'
    import { receiver } from './receiver'
    console.log(Bun.serve({ hostname: '127.0.0.1', port: 0, fetch: myAdapter(receiver) }).url.href)`
  itReceives(useServer({ ...recipes('adapter.ts'), 'main.ts': main }, { command: BUN }))
})
