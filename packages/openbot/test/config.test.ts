import { describe, expect, it, vi } from 'vitest'
import { plugin, refusal, start, WHERE } from './support'

describe('config', () => {
  const configSchema = {
    type: 'object',
    required: ['key', 'size'],
    properties: {
      key: { type: 'string', format: 'password' },
      size: { type: 'integer', minimum: 1, maximum: 9, default: 5 },
      mode: { type: 'string', enum: ['a', 'b'] },
      isOn: { type: 'boolean', default: true },
      url: { type: 'string', format: 'url' },
      mail: { type: 'string', format: 'email' },
      share: { type: 'number', enum: [0.5, 1] },
    },
  }
  const wire = vi.fn()
  const withConfig = (config) => start({ plugin: plugin(wire, { configSchema }), config })

  it('gets its defaults, keeps other keys, and is stored with no password', async () => {
    const given = Object.freeze({
      key: 'hunter2',
      isOn: false,
      mode: null,
      url: 'http://localhost:1',
      client: { call() {} },
    })
    const host = await withConfig(given)
    await host.run()
    const { mode: _, ...kept } = given
    expect(wire.mock.lastCall[1].config).toStrictEqual({ ...kept, size: 5 })
    expect((await host.storage.getAgentDetails(WHERE)).pluginRefs[0].config).toEqual({
      isOn: false,
      mode: null,
      url: given.url,
    })
  })

  it.each([
    ...[
      ['key', undefined],
      ['key', 7],
      ['size', 0],
      ['size', 10],
      ['size', 1.5],
      ['size', '5'],
    ],
    ...[
      ['mode', 'hunter2'],
      ['isOn', 'yes'],
      ['url', 'hunter2'],
      ['mail', 'hunter2'],
      ['share', 2],
    ],
  ])('with %s: %j rejects createHost', async (key, value) => {
    const error = await withConfig({ key: 'k', [key]: value }).catch((thrown) => thrown)
    expect(error).toEqual(
      refusal('INVALID_CONFIG', `The plugin "p" of "bot" has a bad config: ${key}: `),
    )
    expect(error.message).not.toContain('hunter2')
  })
})

describe('a configSchema', () => {
  const url = { type: 'string', format: 'url' }
  const startWith = (configSchema, config, wire = () => {}) =>
    start({ plugin: plugin(wire, { configSchema }), config })

  it.each([
    ['to: must be a whole URL', { properties: { to: url } }, { to: 'localhost:3000' }],
    ['key: is required', { properties: {}, required: ['key'] }, {}],
  ])('refuses with %s', async (text, schema, config) => {
    await expect(startWith(schema, config)).rejects.toEqual(refusal('INVALID_CONFIG', text))
  })

  it.each(['', null])("does not blame the user for the author's default of %j", async (blank) => {
    const wire = vi.fn()
    await (await startWith({ properties: { to: { ...url, default: blank } } }, {}, wire)).run()
    expect(wire.mock.calls[0][1].config).toEqual({ to: blank })
  })
})

describe('configDefaults: false', () => {
  const configSchema = {
    required: ['url', 'key'],
    properties: {
      url: { type: 'string', format: 'url', default: 'https://vendor.example' },
      key: { type: 'string' },
    },
  }
  const wire = vi.fn()
  const withConfig = (config) =>
    start({ plugin: plugin(wire, { configSchema }), config }, { configDefaults: false })

  it('leaves out the defaults, even of a required key, for a stored agent too', async () => {
    const host = await withConfig({ key: 'k' })
    await host.run()
    expect(wire.mock.lastCall[1].config).toStrictEqual({ key: 'k' })
    const plugins = [{ id: 'p', config: { key: 'other' } }]
    await host.storage.createAgent({ agentId: 'new', name: 'New', instructions: '', plugins })
    await host.run(undefined, { agentId: 'new' })
    expect(wire.mock.lastCall[1].config).toStrictEqual({ key: 'other' })
  })

  it.each([
    ['key: is required', {}],
    ['url: ', { key: 'k', url: 7 }],
  ])('still refuses with %s', async (text, config) => {
    await expect(withConfig(config)).rejects.toEqual(refusal('INVALID_CONFIG', text))
  })
})
