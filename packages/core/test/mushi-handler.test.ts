import { describe, expect, it, vi } from 'vitest'
import { createPluginHandler } from '../src/mushi'
import { mushiBody, mushiRequest, OK, SECRET } from './support'

const throughJson = (value) => JSON.parse(JSON.stringify(value))

describe("a handler's event", () => {
  const envelope = JSON.parse(mushiBody({ region: 'eu' }))
  const request = () => mushiRequest(JSON.stringify(envelope))
  function setUp(options = {}) {
    const run = vi.fn()
    const receiver = createPluginHandler({ secret: SECRET, on: { '*': run }, ...options })
    return { receiver, event: () => run.mock.lastCall[0] }
  }
  function expectEnvelope(event) {
    for (const copy of [throughJson(event), { ...event }, structuredClone(event)]) {
      expect(copy).toStrictEqual(envelope)
    }
    expect(event.body).toStrictEqual(envelope)
  }

  it('is copied as the envelope alone, and still has a body', async () => {
    const { receiver, event } = setUp()
    expect(await receiver(request())).toEqual(OK)
    expectEnvelope(event())
  })

  it('is the same after a queue, which stores the body', async () => {
    const send = vi.fn()
    const { receiver, event } = setUp({ name: 'pager', queue: { send } })
    await receiver(request())
    const stored = throughJson(send.mock.lastCall[0])
    expect(stored.event.body).toEqual(envelope)
    await receiver.run(stored)
    expectEnvelope(event())
  })

  it('gets its body back when a handler stored it by itself', async () => {
    const [first, second] = [setUp(), setUp()]
    await first.receiver(request())
    await second.receiver.run({ event: throughJson(first.event()) })
    expectEnvelope(second.event())
  })

  it("has a schema's output as its data, and the sent data in its body", async () => {
    const schema = { '~standard': { version: 1, vendor: 'test', validate: () => ({ value: 7 }) } }
    const { receiver, event } = setUp({ schemas: { 'test.delivery': schema } })
    await receiver(request())
    expect(throughJson(event())).toEqual({ ...envelope, data: 7 })
    expect(event().body).toEqual(envelope)
  })
})

describe('the logger', () => {
  const MESSAGE = 'HANDLER_ERROR: The handler threw'
  const fields = expect.objectContaining({ code: 'HANDLER_ERROR', deliveryId: 'd-1' })
  const loggerWith = (error) => ({ info: vi.fn(), warn: vi.fn(), error: vi.fn(error) })
  const on = { '*': () => Promise.reject(new Error('down')) }
  const fail = (options) => createPluginHandler({ secret: SECRET, on, ...options })(mushiRequest())

  it('gets the message first as pluginLogger', async () => {
    const pluginLogger = loggerWith()
    await fail({ pluginLogger })
    expect(pluginLogger.error.mock.calls).toEqual([[MESSAGE, fields]])
    expect(pluginLogger.warn).not.toHaveBeenCalled()
  })

  it('gets the fields first as logger, even if it has info', async () => {
    const logger = loggerWith()
    await fail({ logger })
    expect(logger.error.mock.calls).toEqual([[fields, MESSAGE]])
  })

  it.each([
    ['prints', (message) => `${message}`],
    ['trims', (message) => message.trim()],
  ])('keeps the message if it %s its first argument', async (_verb, format) => {
    const lines = []
    await fail({ logger: loggerWith((message) => lines.push(format(message))) })
    expect(lines).toEqual([MESSAGE])
  })

  it('is refused if there are two, or if it lacks a level', () => {
    expect(() => fail({ logger: loggerWith(), pluginLogger: loggerWith() })).toThrow('not both')
    expect(() => fail({ pluginLogger: { info() {} } })).toThrow('warn(message, fields)')
  })
})
