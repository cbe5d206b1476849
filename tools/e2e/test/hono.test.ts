import { honoHandler } from '@plugwire/hono'
import { describe, expect, it } from 'vitest'
import { brief, post } from './support/clients'
import { envelope, signed, spyReceiver, tampered } from './support/deliveries'
import { HONO, listenFetch } from './support/servers'

describe.each(HONO)('%s', (name, Hono) => {
  async function after(read) {
    const parts = spyReceiver()
    const app = new Hono()
    app.use(async (c, next) => {
      await read(c)
      await next()
    })
    const port = await listenFetch(app.post('/hook', honoHandler(parts.receiver)).fetch)
    return { ...parts, send: (request) => post(port, request) }
  }
  const withBom = () => signed(`\uFEFF${JSON.stringify(envelope())}`)

  it.each([(c) => c.req.json(), (c) => c.req.text()])('uses what %s kept', async (read) => {
    const { send } = await after(read)
    expect(brief(await send(await signed(JSON.stringify(envelope(), null, 2))))).toBe('200')
    // Hono 4 keeps the text, which has lost the mark. Hono 5 may keep the bytes.
    const allowed = name === 'Hono 4' ? ['500 BODY_CONSUMED'] : ['200', '500 BODY_CONSUMED']
    expect(allowed).toContain(brief(await send(await withBom())))
  })

  it('has the exact bytes when middleware asked for them first', async () => {
    const { send } = await after(async (c) => [await c.req.arrayBuffer(), await c.req.json()])
    expect(brief(await send(await withBom()))).toBe('200')
    expect(brief(await send(tampered(await signed())))).toBe('401 BAD_SIGNATURE')
  })

  it('answers BODY_CONSUMED when nothing was kept, and logs the fix', async () => {
    const { send, logger } = await after((c) => c.req.raw.json())
    expect(brief(await send(await signed()))).toBe('500 BODY_CONSUMED')
    expect(logger.error.mock.calls[0][1]).toContain('c.req.arrayBuffer()')
  })

  it.each([
    ['read a clone', (c) => c.req.raw.clone().text()],
    ['touched the stream', (c) => c.req.raw.body],
  ])('has the exact bytes when middleware has %s', async (_what, read) => {
    const { send } = await after(read)
    expect(brief(await send(await withBom()))).toBe('200')
  })

  it("gives handlers a Worker's env and waitUntil", async () => {
    const { receiver, handler } = spyReceiver()
    handler.mockImplementation((_e, { env, waitUntil }) => waitUntil(Promise.resolve(env.A)))
    const kept = []
    const { headers, rawBody: body } = await signed()
    await new Hono()
      .post('/', honoHandler(receiver))
      .request('/', { method: 'POST', headers, body }, { A: 1 }, { waitUntil: (p) => kept.push(p) })
    expect(await Promise.all(kept)).toEqual([1])
  })

  it("keeps middleware's headers, and gives handlers the context", async () => {
    const { send, handler } = await after((c) => [c.header('x-a', 'b'), c.set('user', 'u')])
    expect((await send(await signed())).headers['x-a']).toBe('b')
    expect(handler.mock.calls[0][1].context.get('user')).toBe('u')
  })
})
