// What unverified requests can make a server hold.
import { execFileSync } from 'node:child_process'
import { readFetchBody } from '@plugwire/core/adapter'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { brief, openRequest, post } from './support/clients'
import { envelope, signed, spyReceiver, tampered } from './support/deliveries'
import { SERVERS } from './support/servers'

const sized = (size) => signed(JSON.stringify(envelope()).padEnd(size))

describe.each(SERVERS)('%s, with room for 10,000 unverified bytes', (_name, serve) => {
  async function setUp() {
    const parts = spyReceiver({ maxBodyBytes: 10_000, maxBufferedBytes: 10_000 })
    const port = await serve(parts.receiver)
    const send = async (size) => post(port, await sized(size))
    const expectAnswer = (text) =>
      vi.waitFor(async () => expect(brief(await send(2000))).toBe(text), 10_000)
    async function fill() {
      const { headers } = await signed()
      const stalled = openRequest(port, { ...headers, 'content-length': 9999 })
      // A small delivery first, so that the two that compete for the room don't arrive together.
      stalled.socket.write('x'.repeat(9000))
      await send(0)
      await expectAnswer('503 UNAVAILABLE')
      return stalled
    }
    return { ...parts, port, send, expectAnswer, fill }
  }

  it('asks for a retry while it is full, and has room once the holder hangs up', async () => {
    const { send, expectAnswer, fill, logger } = await setUp()
    const { socket } = await fill()
    expect((await send(2000)).headers['retry-after']).toBe('5')
    expect(logger.error.mock.calls[0][1]).toContain('maxBufferedBytes (10000)')
    expect(brief(await send(500))).toBe('200')
    socket.destroy()
    await expectAnswer('200')
  })

  it('gives up a stalled body after 60 s', async () => {
    const timers = vi.spyOn(globalThis, 'setTimeout')
    onTestFinished(() => timers.mockRestore())
    const { expectAnswer, fill, outcomes } = await setUp()
    await fill()
    const [giveUp, , ...args] = timers.mock.calls.find(([, ms]) => ms === 60_000)
    giveUp(...args)
    await expectAnswer('200')
    expect(outcomes).toContain('BODY_INCOMPLETE')
  })

  it('counts a body no longer once it is refused or verified', async () => {
    const { port, send, handler } = await setUp()
    for (let n = 0; n < 3; n++) {
      expect(brief(await post(port, tampered(await sized(9000))))).toBe('401 BAD_SIGNATURE')
    }
    let inner = null
    handler.mockImplementationOnce(async () => {
      inner = await send(9000)
    })
    expect([brief(await send(9000)), brief(inner)]).toEqual(['200', '200'])
  })
})

it.each([
  ['readNodeBody', 'node', 'Readable.from(bytes(), { objectMode: false })'],
  ['readFetchBody', 'adapter', '{ body: Readable.toWeb(Readable.from(bytes())) }'],
])(
  '%s reads 400,000 one-byte chunks in a 32 MB heap',
  (reader, entry, source) => {
    const program = `
    import { Readable } from 'node:stream'
    import { ${reader} } from '@plugwire/core/${entry}'
    function* bytes() { for (let n = 0; n < 4e5; n++) yield Buffer.alloc(1, n) }
    const { rawBody } = await ${reader}(${source}, 1e6)
    console.log(rawBody.length, rawBody.every((byte, n) => byte === n % 256))`
    const args = ['--max-old-space-size=32', '--input-type=module', '-e', program]
    expect(`${execFileSync(process.execPath, args, { cwd: import.meta.dirname })}`).toBe(
      '400000 true\n',
    )
  },
  120_000,
)

it('leaves a web stream that is over the limit open, since its source may still write to it', async () => {
  const source = {}
  const body = new ReadableStream({ start: (controller) => Object.assign(source, { controller }) })
  source.controller.enqueue(new Uint8Array(11))
  expect(await readFetchBody({ body }, 10)).toMatchObject({ bodyError: { code: 'BODY_TOO_LARGE' } })
  expect(() => source.controller.enqueue(new Uint8Array(1))).not.toThrow()
})
