import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { run } from './support/programs'
import { PACKAGE, writeProject } from './support/recipes'

const JEST = join(PACKAGE, 'node_modules/jest/bin/jest.js')

const entries = ['core', 'express', 'fastify', 'hono'].flatMap((name) => {
  const manifest = readFileSync(join(PACKAGE, 'node_modules/@plugwire', name, 'package.json'))
  return Object.keys(JSON.parse(manifest).exports)
    .filter((path) => path !== './package.json')
    .flatMap((path) => [`@plugwire/${name}${path.slice(1)}`, `plugwire/${name}${path.slice(1)}`])
})

const RECEIVE = `
  const logged = []
  const write = (fields, message) => logged.push(message + ' ' + (fields.err?.message ?? ''))
  const create = () => require('@plugwire/core').createReceiver({
    sender: require('@plugwire/core/senders').stripe,
    secret: 'whsec_for_tests',
    on: { '*': () => {} },
    logger: { warn: write, error: write },
  })
  function signed() {
    const rawBody = '{ "id": "evt_1", "type": "größe" }'
    const time = Math.floor(Date.now() / 1000)
    const hmac = require('node:crypto').createHmac('sha256', 'whsec_for_tests')
    const signature = hmac.update(time + '.' + rawBody).digest('hex')
    return { rawBody, headers: { 'stripe-signature': 't=' + time + ',v1=' + signature } }
  }`

const IN_JSDOM = `${RECEIVE}
  const naming = (feature) => expect.objectContaining({
    code: 'UNSUPPORTED_RUNTIME',
    message: expect.stringContaining(feature),
  })

  test.each(${JSON.stringify(entries)})('%s loads', (entry) => {
    expect(window.document).toBeDefined()
    expect(Object.keys(require(entry))).not.toEqual([])
  })

  test('names each missing feature in turn', async () => {
    expect(create).toThrow(naming('TextEncoder'))
    globalThis.TextEncoder = require('node:util').TextEncoder

    const { headers, rawBody } = signed()
    expect((await create()({ headers, rawBody: Buffer.from(rawBody) })).status).toBe(500)
    expect(logged.join()).toContain('no TextDecoder')

    const handle = require('@plugwire/core').fetchHandler(create())
    await expect(handle({ bodyUsed: false, headers: new Headers() })).rejects.toEqual(naming('Response'))
  })`

const IN_NODE = `/** @jest-environment node */${RECEIVE}
  test('receives', async () => {
    const { headers, rawBody: body } = signed()
    const request = new Request('http://localhost/', { method: 'POST', headers, body })
    expect((await require('@plugwire/core').fetchHandler(create())(request)).status).toBe(200)
  })`

it("loads in Jest's jsdom, names what that lacks, and receives in Jest's node", async () => {
  const config = { testEnvironment: 'jsdom', transform: {}, cacheDirectory: '<rootDir>/cache' }
  const project = writeProject({
    'jest.config.json': JSON.stringify({ ...config, testTimeout: 60_000, watchman: false }),
    'jsdom.test.cjs': IN_JSDOM,
    'node.test.cjs': IN_NODE,
  })
  onTestFinished(project.remove)
  const { status, output } = await run(project.folder, [JEST, '--runInBand']).ended
  expect(status, output).toBe(0)
  expect(output).toContain(`${entries.length + 2} passed`)
})
