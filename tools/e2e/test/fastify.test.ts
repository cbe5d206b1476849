import { fastifyPlugin } from '@plugwire/fastify'
import { describe, expect, it } from 'vitest'
import { brief, post } from './support/clients'
import { envelope, signed, spyReceiver } from './support/deliveries'
import { FASTIFY, listenFastify } from './support/servers'

describe.each(FASTIFY)('%s', (_name, fastify) => {
  it("leaves the app's parsers and limit to its other routes", async () => {
    const app = fastify()
    const parse = (_request, text, done) => done(null, { parsed: text })
    app.addContentTypeParser('application/json', { parseAs: 'string' }, parse)
    app.addContentTypeParser('*', { parseAs: 'string' }, parse)
    app.post('/before', async (request) => request.body)
    app.register(fastifyPlugin, { path: '/hook', receiver: spyReceiver().receiver })
    app.post('/after', async (request) => request.body)
    const port = await listenFastify(app)

    const large = await signed(JSON.stringify(envelope({ padding: 'x'.repeat(2 ** 20) })))
    expect(brief(await post(port, large))).toBe('200')
    for (const path of ['/before', '/after']) {
      expect((await post(port, { ...(await signed('1')), path })).text).toBe('{"parsed":"1"}')
      const declared = { ...large.headers, 'content-length': large.rawBody.length }
      expect(
        (await app.inject({ method: 'POST', url: path, headers: declared, body: large.rawBody }))
          .statusCode,
      ).toBe(413)
    }
  })

  it("runs the app's hooks first, under a prefix and beside a second receiver", async () => {
    const app = fastify()
    const [first, second] = [spyReceiver(), spyReceiver()]
    app.addHook('preHandler', async (request) => {
      request.seenType = request.headers['content-type']
    })
    app.register(fastifyPlugin, { path: '/hook', receiver: first.receiver })
    app.register(fastifyPlugin, { path: '/hook', prefix: '/v2', receiver: second.receiver })
    const port = await listenFastify(app)

    expect(brief(await post(port, { ...(await signed()), path: '/v2/hook' }))).toBe('200')
    expect(first.handler).not.toHaveBeenCalled()
    expect(second.handler.mock.calls[0][1].context.seenType).toBe('application/json')
  })

  it('works under inject', async () => {
    const app = fastify()
    app.register(fastifyPlugin, { path: '/hook', receiver: spyReceiver().receiver })
    const { headers, rawBody: body } = await signed()
    expect((await app.inject({ method: 'POST', url: '/hook', headers, body })).json()).toEqual({
      ok: true,
    })
  })

  it("frees a body's room when a hook answers in the route's place", async () => {
    const app = fastify()
    app.addHook('preHandler', async (request, reply) => {
      if (request.headers['x-deny']) return reply.code(403).send()
    })
    const { receiver } = spyReceiver({ maxBodyBytes: 300, maxBufferedBytes: 300 })
    const port = await listenFastify(app.register(fastifyPlugin, { path: '/hook', receiver }))
    const { headers, rawBody } = await signed(JSON.stringify(envelope()).padEnd(250))
    expect((await post(port, { headers: { ...headers, 'x-deny': 1 }, rawBody })).status).toBe(403)
    expect(brief(await post(port, { headers, rawBody }))).toBe('200')
  })

  it('asks for a path', async () => {
    const app = fastify()
    app.register(fastifyPlugin, { receiver: spyReceiver().receiver })
    await expect(app.ready()).rejects.toThrow('needs a path')
  })
})
