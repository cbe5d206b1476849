import { describe, expect, it } from 'vitest'
import { memoryStorage } from '../src/host'
import { plugin, start, throwing, WHERE } from './support'

describe('variables', () => {
  it('reach the environment until they are deleted, or the host closes', async () => {
    const [env, storage] = [{ B: 'former' }, memoryStorage()]
    await storage.createVariable({ key: 'A', value: 'stored' })
    const host = await start([], { env, storage })
    await host.storage.createVariable({ key: 'B', value: 'new' })
    expect(env).toEqual({ A: 'stored', B: 'new' })
    await host.storage.deleteVariable({ key: 'B' })
    expect(env).toEqual({ A: 'stored', B: 'former' })
    await host.close()
    expect(env).toEqual({ B: 'former' })
  })

  it('of hosts that share an environment are taken back in any order', async () => {
    const env = { A: 'former' }
    const hosts = [await start([], { env }), await start([], { env })]
    for (const [at, { storage }] of hosts.entries())
      await storage.createVariable({ key: 'A', value: `${at}` })
    await hosts[0].close()
    expect(env).toEqual({ A: '1' })
    await hosts[1].close()
    expect(env).toEqual({ A: 'former' })
  })

  it('that are secret reach no log and no error event, in any form', async () => {
    const storage = memoryStorage()
    const stored = 'k+y "one"/(.*)'
    await storage.createVariable({ key: 'A', value: stored, secret: true })
    await storage.createVariable({ key: 'PUBLIC', value: 'open' })
    const text = [
      stored,
      JSON.stringify(stored),
      encodeURIComponent(stored),
      'brief-one',
      'brief',
      'hunter2',
      'open',
    ].join(' ')
    const wire = (builder, context) =>
      builder.on('error', throwing(text)).on('go', async function* () {
        for (const value of ['brief', 'brief-one'])
          await context.storage.createVariable({ key: 'B', value, secret: true })
        await context.storage.deleteVariable({ key: 'B' })
        yield throwing(Object.assign(new Error(text, { cause: text }), { headers: text }))()
      })
    const configSchema = { properties: { key: { type: 'string', format: 'password' } } }
    const host = await start(
      { plugin: plugin(wire, { configSchema }), config: { key: 'hunter2' } },
      { storage },
    )
    expect((await host.run()).at(-1).data.message).toBe(
      '[secret] "[secret]" [secret] [secret] [secret] [secret] open',
    )
    expect(host.logs).toHaveLength(2)
    expect(JSON.stringify([host.logs, await storage.getEvents(WHERE)])).not.toMatch(
      /k\+y|k%2B|brief|hunter2/,
    )
  })
})
