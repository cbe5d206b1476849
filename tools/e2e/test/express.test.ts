import { buffer } from 'node:stream/consumers'
import { expressMiddleware, keepRawBody } from '@plugwire/express'
import { describe, expect, it, vi } from 'vitest'
import { brief, post } from './support/clients'
import { envelope, signed, spyReceiver, tampered } from './support/deliveries'
import { EXPRESS, listen } from './support/servers'

describe.each(EXPRESS)('%s', (_name, express) => {
  async function after(middleware, options) {
    const parts = spyReceiver(options)
    const app = express().use(middleware).post('/hook', expressMiddleware(parts.receiver))
    const port = await listen(app)
    return { ...parts, send: async (request) => brief(await post(port, request)) }
  }
  const withBom = () => signed(`\uFEFF${JSON.stringify(envelope())}`)

  it.each([
    ['express.raw()', express.raw({ type: '*/*' })],
    ['express.json({ verify: keepRawBody })', express.json({ verify: keepRawBody })],
    ['a parser for another type', express.urlencoded({ extended: false })],
    ['middleware that paused the stream', (req, _res, next) => req.pause() && setTimeout(next, 20)],
    [
      'a platform that left req.rawBody',
      async (req, _res, next) => {
        Object.assign(req, { rawBody: await buffer(req), body: {} })
        next()
      },
    ],
  ])('has the exact bytes after %s', async (_name, middleware) => {
    const { send } = await after(middleware, { maxBodyBytes: 500 })
    expect(await send(await withBom())).toBe('200')
    expect(await send(tampered(await signed()))).toBe('401 BAD_SIGNATURE')
    const large = await signed('{}'.padEnd(501))
    expect(await send({ ...large, chunks: [large.rawBody] })).toBe('413 BODY_TOO_LARGE')
  })

  it.each([
    ['express.text()', express.text({ type: '*/*' })],
    [
      'a rawBody kept as text',
      express.json({
        verify: (req, _res, b) => keepRawBody(req, _res, new TextDecoder().decode(b)),
      }),
    ],
  ])('uses what %s kept, if that verifies', async (_name, middleware) => {
    const { send } = await after(middleware)
    expect(await send(await signed())).toBe('200')
    expect(await send(await withBom())).toBe('500 BODY_CONSUMED')
  })

  it('answers BODY_CONSUMED after express.json(), and logs the fix', async () => {
    const { send, handler, logger } = await after(express.json())
    // Serialising this body again would give the signed bytes, so a 200 would show that it was.
    expect(await send(await signed())).toBe('500 BODY_CONSUMED')
    expect(handler).not.toHaveBeenCalled()
    expect(logger.error.mock.calls).toEqual([
      [
        { sender: 'mushi', code: 'BODY_CONSUMED' },
        expect.stringContaining('express.json({ verify: keepRawBody })'),
      ],
    ])
  })

  it("gives handlers Express's request, and yields to middleware that has answered", async () => {
    const { send, handler, outcomes } = await after((_req, _res, next) => next())
    handler.mockImplementation((_event, { context }) => context.res.sendStatus(202))
    expect(await send(await signed())).toBe('202')
    await vi.waitFor(() => expect(outcomes).toEqual(['handled']))
  })
})
