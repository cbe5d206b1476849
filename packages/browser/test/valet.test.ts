import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { ValetClient } from '../src/valet'
import { seeded, setUp, until } from './support'

const numbers = (length) => Array.from({ length }, (_, n) => `${n}`)

describe('requests', () => {
  it('runs a whole turn', async () => {
    const { valet, open } = await setUp({ server: { reply: (text) => `Re: ${text}` } })
    const { convoId } = await valet.startSession()
    const { convo, order, heard } = await open(convoId)
    await until(() => expect(order).toEqual(['ready']))
    await convo.send('Hi')
    await until(() => expect(order).toEqual(['ready', 'Hi', 'typing', 'Re: Hi', 'turn_done']))
    expect(heard.turn_done[0]).toMatchObject({ reason: 'ok', convo_id: convoId })
    expect(await valet.listConvos()).toContainEqual(expect.objectContaining({ id: convoId }))
  })

  it("fills in a session's policy and lockout only if the server sends none", async () => {
    const { valet } = await setUp({ server: { lockout: null } })
    const { attachmentPolicy, lockout } = await valet.startSession()
    expect(attachmentPolicy).toEqual({
      max_files_per_message: 0,
      max_files_per_convo: 0,
      max_file_size_bytes: 0,
      allowed_mime_types: [],
    })
    expect(lockout).toEqual({
      locked_out: false,
      permanent: false,
      expires_at: null,
      reason: null,
      user_message: null,
    })

    const sent = { lockout: { locked_out: true }, attachmentPolicy: { max_files_per_message: 2 } }
    const other = await setUp({ server: sent })
    expect(await other.valet.startSession()).toEqual({ convoId: expect.any(String), ...sent })
  })

  it('uploads files, and sends them with a message', async () => {
    const { convo, heard } = await (await setUp()).open()
    await convo.send('See', await convo.uploadFiles([new File(['abc'], 'a.txt')]))
    await until(() => expect(heard.message).toHaveLength(1))
    expect(heard.message[0].message.files).toMatchObject([{ filename: 'a.txt', byte_size: 3 }])
  })

  it.each([
    [
      { status: 429, retryAfterSeconds: 90 },
      { code: 'RATE_LIMITED', retryAfterMs: 90_000 },
    ],
    [{ status: 401 }, { code: 'UNAUTHORIZED' }],
    [{ status: 403 }, { code: 'REFUSED', status: 403 }],
    [{ status: 503 }, { code: 'SERVER_ERROR' }],
    [{ drop: true }, { code: 'NETWORK' }],
  ])('does not repeat a send after %j', async (fault, error) => {
    const { server, open, count, convoId } = await setUp()
    const { convo } = await open()
    server.failNext('send', fault)
    await expect(convo.send('a')).rejects.toMatchObject(error)
    await convo.send('b')
    expect(count('send')).toBe(2)
    expect(server.messages(convoId)).toMatchObject([{ content: 'b' }])
  })

  it('tries other calls with new tokens, up to the third 401', async () => {
    const { server, valet, fetchJwt } = await setUp()
    server.failNext('session', { status: 401, times: 5 })
    await expect(valet.startSession()).rejects.toMatchObject({ code: 'UNAUTHORIZED' })
    expect(await valet.startSession()).toMatchObject({ convoId: expect.any(String) })
    expect(fetchJwt).toHaveBeenCalledTimes(6)
  })

  it('names what is wrong with a call or an answer', async () => {
    const { server, valet, open } = await setUp()
    expect(() => new ValetClient()).toThrow('agentId')
    expect(() => new ValetClient({ agentId: 'a', fetchJwt: 'token' })).toThrow('fetchJwt')
    for (const options of [undefined, 'id', { convoId: '' }, { convoId: '..' }]) {
      await expect(valet.openConvo(options)).rejects.toThrow('{ convoId }')
    }
    const { convo } = await open()
    await expect(convo.send({ text: 'a' })).rejects.toThrow('string')
    await expect(convo.uploadFiles([])).rejects.toThrow('list of files')
    server.failNext('list', { status: 200 })
    await expect(valet.listConvos()).rejects.toMatchObject({ code: 'BAD_RESPONSE' })
  })

  it('keeps a convo id from changing the route', async () => {
    const { convoId, open } = await setUp()
    const { heard } = await open(`x/../${convoId}`)
    await until(() => expect(heard.error).toMatchObject([{ error: { status: 404 } }]))
  })

  it('logs no token or text when debugging', async () => {
    const debug = vi.spyOn(console, 'debug').mockImplementation(() => {})
    onTestFinished(() => debug.mockRestore())
    const { convo, texts } = await (await setUp({ client: { debug: true } })).open()
    await convo.send('private')
    await until(() => expect(texts()).toEqual(['private']))
    expect(JSON.stringify(debug.mock.calls)).toContain('stream_message')
    expect(JSON.stringify(debug.mock.calls)).not.toMatch(/eyJ|private/)
  })
})

describe('messages', () => {
  it('gives a history of over 5,000 once, across reconnects', async () => {
    const { server, convoId, open } = await setUp()
    for (const text of numbers(6000)) server.addMessage(convoId, text)
    const { texts, heard } = await open()
    await until(() => expect(texts()).toHaveLength(6000))
    server.closeStreams('shutdown')
    server.addMessage(convoId, '6000')
    await until(() => expect(texts()).toEqual(numbers(6001)))
    expect(heard.message.at(-1)).toMatchObject({ from_reconcile: true, convo_id: convoId })
  })

  it('keeps messages for a handler that comes late', async () => {
    const { server, valet, convoId } = await setUp()
    server.addMessage(convoId, 'old')
    const convo = await valet.openConvo({ convoId })
    onTestFinished(() => convo.close())
    await new Promise((resolve) => convo.on('ready', resolve))
    server.emit(convoId, { type: 'turn_done' })
    await new Promise((resolve) => convo.on('turn_done', resolve))
    const { message } = await new Promise((resolve) => convo.on('message', resolve))
    expect(message.content).toBe('old')
  })

  it('holds live events behind a history that fails, then comes late', async () => {
    const { server, convoId, open, count } = await setUp()
    server.addMessage(convoId, 'old')
    server.failNext('history', { status: 500 })
    server.failNext('history', { delayMs: 200 })
    const { order, heard } = await open()
    await until(() => expect(order).toEqual(['ready']))
    server.emit(convoId, { type: 'typing' })
    server.addMessage(convoId, 'in both')
    await until(() => expect(count('history')).toBe(2))
    server.addMessage(convoId, 'live')
    await until(() => expect(order).toEqual(['ready', 'old', 'typing', 'in both', 'live']))
    expect(heard.message.map((event) => event.from_reconcile)).toEqual([true, undefined, undefined])
  })

  it('loses no message when more come than it can hold', async () => {
    const { server, convoId, open, count } = await setUp()
    server.failNext('history', { delayMs: 1000 })
    const { texts } = await open()
    await until(() => expect(count('history')).toBe(1))
    for (const text of numbers(1200)) server.addMessage(convoId, text)
    await until(() => expect(texts()).toEqual(numbers(1200)))
  })

  it('reports a history that keeps failing, and keeps trying', async () => {
    const { server, convoId, open } = await setUp()
    server.addMessage(convoId, 'old')
    server.failNext('history', { status: 500, times: 3 })
    const { order, heard } = await open()
    await until(() => expect(order).toEqual(['ready', 'error', 'old']))
    expect(heard.error[0].phase).toBe('reconcile')
  })

  it("passes on the server's errors, and outlives a handler that throws", async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const { open } = await setUp({ server: { reply: () => Promise.reject() } })
    const { convo, heard, order } = await open()
    convo.on('message', () => JSON.parse('{'))
    await until(() => expect(order).toEqual(['ready']))
    await convo.send('a')
    await until(() => expect(order).toEqual(['ready', 'a', 'typing', 'error', 'turn_done']))
    expect(heard.error).toMatchObject([
      {
        phase: 'server',
        error: { code: 'SERVER_ERROR' },
        type: 'error',
        reason: 'temporary_failure',
        convo_id: convo.convoId,
        at: expect.any(Number),
      },
    ])
    expect([convo.closed, logged.mock.calls.length]).toEqual([false, 1])
  })

  it.each([1, 2, 3])(
    'loses, repeats and reorders none of 1,000 under faults (seed %i)',
    async (seed) => {
      const [random, randomSize] = [seeded(seed), seeded(-seed)]
      const { server, convoId, open } = await setUp({
        server: { chunkSize: () => 1 + randomSize() ** 3 * 400 },
      })
      const { texts, heard } = await open()
      const sent = numbers(1000).map((n) => `${n} größe 💥`)
      let faults = 0
      for (const text of sent) {
        server.addMessage(convoId, text)
        if (random() < 0.3) await sleep(random() * 4)
        if (random() > 0.03) continue
        // Waiting for a stream makes every fault hit one.
        await until(() => expect(server.streamCount()).toBe(1))
        faults++
        const kind = random()
        if (kind < 0.3) server.dropStreams()
        else
          server.closeStreams(kind < 0.4 ? 'stalled' : kind < 0.5 ? 'auth_expiring' : 'server_cap')
        if (random() < 0.15) server.failNext('history', { drop: true })
        if (random() < 0.3) server.failNext('history', { delayMs: 1 + random() * 40 })
        if (random() < 0.1) server.failNext('events', { status: 503 })
        server.addMessage(convoId, 'gap')
        if (random() < 0.7) await until(() => expect(texts().at(-1)).toBe('gap'))
      }
      const history = server.messages(convoId).map(({ id }) => id)
      await until(() => expect(heard.message.at(-1).message.id).toBe(history.at(-1)))
      expect(heard.message.map(({ message }) => message.id)).toEqual(history)
      expect(texts().filter((text) => text !== 'gap')).toEqual(sent)
      expect(faults).toBeGreaterThan(15)
      expect(new Set(heard.message.map((event) => event.from_reconcile)).size).toBe(2)
    },
    240_000,
  )
})

describe('the stream', () => {
  it('replaces a silent connection, but not one that pings', async () => {
    const { server, open } = await setUp({
      server: { pingIntervalMs: 50 },
      client: { idleTimeoutMs: 1000 },
    })
    const { heard } = await open()
    await sleep(1500)
    expect(heard.ready).toHaveLength(1)
    server.stallStreams()
    await until(() => expect(heard.ready).toHaveLength(2))
  })

  it.each([
    [{ status: 401, times: 3 }, 'auth', 3],
    [{ status: 404 }, 'stream', 1],
  ])('stops after %j', async (fault, phase, requests) => {
    const { server, open, count, fetchJwt } = await setUp()
    server.failNext('events', fault)
    const { convo, heard } = await open()
    await until(() => expect(heard.error).toMatchObject([{ phase }]))
    expect([convo.closed, count('events')]).toEqual([true, requests])
    expect(fetchJwt).toHaveBeenCalledTimes(requests)
  })

  it('reports a fetchJwt that throws, and recovers', async () => {
    const { fetchJwt, open } = await setUp()
    fetchJwt.mockImplementationOnce(() => JSON.parse('{'))
    const { order, heard } = await open()
    await until(() => expect(order).toEqual(['error', 'ready']))
    expect(heard.error).toMatchObject([{ phase: 'auth', error: { code: 'TOKEN_FAILED' } }])
  })

  it('ends the stream and the requests on close', async () => {
    const { server, open, count } = await setUp()
    const { convo, order } = await open()
    await until(() => expect(order).toEqual(['ready']))
    server.failNext('send', { delayMs: 60_000 })
    const sending = convo.send('a')
    await until(() => expect(count('send')).toBe(1))
    convo.close()
    await expect(sending).rejects.toMatchObject({ code: 'CLOSED' })
    await expect(convo.send('b')).rejects.toMatchObject({ code: 'CLOSED' })
    await until(() => expect(server.streamCount()).toBe(0))
  })
})
