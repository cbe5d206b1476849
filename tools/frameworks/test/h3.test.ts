import { describe, expect, it } from 'vitest'
import { delivery, expectAdvice, expectHandled, itReceives, send } from './support/deliveries'
import { listen, useServer } from './support/programs'
import { changed } from './support/recipes'

const ROUTE = 'server/routes/hook.post.ts'

/** Code that serves a fetch function, with h3 2 as the bridge from Node. */
const serveFetch = (fetch) => `
  import { H3, toNodeHandler } from 'h3/node'
  ${listen(`toNodeHandler(new H3().all('/**', ({ req }) => (${fetch})(req)))`)}`

/** Nitro's serverless builds call h3 with a mock of Node's request, which holds the body. */
const mocked = (body) => `
  import { fetchNodeRequestHandler } from 'node-mock-http'
  ${serveFetch(`async (request) => fetchNodeRequestHandler(h3.toNodeListener(app), '/hook', {
    method: 'POST', headers: request.headers, body: ${body},
  })`)}`

const ON_NODE = listen('h3.toNodeListener(app)')

function useNuxtRoute(serve, { middleware = '', edits = [], files } = {}) {
  const main = `
    import * as h3 from 'h3-v1'
    import route from './${ROUTE}'
    const app = h3.createApp()
    app.use(h3.defineEventHandler(async (event) => { ${middleware} }))
    app.use(h3.createRouter().post('/hook', route))
    ${serve}`
  const route = `import { defineEventHandler } from 'h3-v1'\n${changed(ROUTE, ...edits)}`
  return useServer({ [ROUTE]: route, 'main.ts': main, ...files })
}

/** Sends a body that is over the limit and declares no length, then a genuine one. */
async function expectToOutliveHugeBody(server) {
  const body = new Blob([delivery({ padding: 6_000_000 }).body]).stream()
  // The server may hang up before the client has read the answer.
  const answer = await send(server, { ...delivery(), body }).catch(() => '413 BODY_TOO_LARGE')
  expect(answer).toBe('413 BODY_TOO_LARGE')
  await expect.poll(server.log).toContain('BODY_TOO_LARGE')
  await expectHandled(server)
}

describe("Nuxt's route, on h3 1", () => {
  describe.each([
    ['on Node', ON_NODE],
    ['after readBody', ON_NODE, 'await h3.readBody(event)'],
    ['as a web handler', serveFetch('h3.toWebHandler(app)')],
    [
      'after readBody, on a mock request',
      mocked('await request.text()'),
      'await h3.readBody(event)',
    ],
    ['on a mock request with bytes', mocked('Buffer.from(await request.arrayBuffer())')],
    ['on a mock request with text', mocked('await request.text()')],
    ['on a mock request with a stream', mocked('request.body')],
  ])('%s', (_name, serve, middleware = '') => {
    const server = useNuxtRoute(serve, { middleware })
    itReceives(server)
    it('outlives a body that is over the limit', () => expectToOutliveHugeBody(server))
  })

  describe('after middleware drained a stream that h3 keeps no copy of', () => {
    const server = useNuxtRoute(mocked('request.body'), { middleware: 'await h3.readBody(event)' })
    it('says to skip the route', () => expectAdvice(server, /Have it skip this route/))
  })

  describe('with what Nitro adds to the event on Cloudflare', () => {
    const middleware = `
      event.context.cloudflare = { env: { NAME: 'a binding' } }
      event.waitUntil = (work) => work.then((name) => console.log('Waited for', name))`
    const receiver = changed('receiver.ts', [
      '(e) => ',
      '(e, { env, waitUntil }) => waitUntil(Promise.resolve(env.NAME)) ?? ',
    ])
    const server = useNuxtRoute(ON_NODE, { middleware, files: { 'receiver.ts': receiver } })
    it('passes on env and waitUntil', async () => {
      await expectHandled(server)
      await expect.poll(server.log).toContain('Waited for a binding')
    })
  })

  describe('with fetchHandler', () => {
    const edits = [
      ['nodeHandler', 'fetchHandler'],
      ['core/node', 'core'],
    ]
    const server = useNuxtRoute(ON_NODE, { edits })
    it('names the right adapter', () => expectAdvice(server, /h3 1.* use nodeHandler/))
  })
})

describe('h3 2', () => {
  const main = `
    import { toNodeHandler } from 'h3/node'
    import { app } from './h3'
    ${listen('toNodeHandler(app)')}`
  const useH3 = (...edits) => useServer({ 'h3.ts': changed('h3.ts', ...edits), 'main.ts': main })
  const first = (read) => ['new H3()', `new H3().use(async (event) => void (await ${read}))`]

  describe('alone', () => {
    const server = useH3()
    itReceives(server)
    it('outlives a body that is over the limit', () => expectToOutliveHugeBody(server))
  })

  describe('after middleware read a clone', () =>
    itReceives(useH3(first('event.req.clone().json()'))))

  describe('after middleware read the body', () => {
    const server = useH3(first('event.req.json()'))
    it('says to read a clone', () => expectAdvice(server, /event\.req\.clone\(\)/))
  })

  describe('with nodeHandler', () => {
    itReceives(useH3(['fetchHandler', 'nodeHandler'], ['plugwire/core', 'plugwire/core/node']))
  })

  describe('with what its Cloudflare adapter adds to the request', () => {
    const receiver = changed('receiver.ts', [
      '(e) => ',
      '(e, { env, waitUntil }) => waitUntil(Promise.resolve(env.NAME)) ?? ',
    ])
    const worker = `
      import { serve } from 'h3/cloudflare'
      import { app } from './h3'
      const worker = serve(app, { manual: true, silent: true })
      const ctx = { waitUntil: (work) => work.then((name) => console.log('Waited for', name)) }
      ${serveFetch(`async (request) => {
        const { url, method, headers } = request
        const copy = new Request(url, { method, headers, body: await request.arrayBuffer() })
        return worker.fetch(copy, { NAME: 'a binding' }, ctx)
      }`)}`
    const server = useServer({
      'h3.ts': changed('h3.ts'),
      'receiver.ts': receiver,
      'main.ts': worker,
    })
    it('passes on env and waitUntil', async () => {
      await expectHandled(server)
      await expect.poll(server.log).toContain('Waited for a binding')
    })
  })
})
