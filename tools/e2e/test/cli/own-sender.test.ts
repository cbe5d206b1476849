import { createHmac } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { expect, it, vi } from 'vitest'
import { hookAt, plugwire, projectWith, SAVED } from '../support/cli'
import { SECRET } from '../support/deliveries'
import { connectToDev } from '../support/dev'
import { listen } from '../support/servers'

const ACME = `
import { defineSender, type Sender } from 'plugwire/core'
import { hmacInHeader } from 'plugwire/core/signing'

export const acme: Sender = defineSender({
  name: 'acme',
  ...hmacInHeader({ header: 'acme-signature', encoding: 'hex' }),
  readEvent: (body) => ({ event: body.type, deliveryId: body.id, data: body.object }),
})
`
const SIMULATED = `${ACME}
export const simulation = {
  sender: acme,
  envelope: ({ event, deliveryId, data }) => ({ body: { type: event, id: deliveryId, object: data } }),
  samples: { 'order.paid': { note: 'Größe of two mugs' } },
}
`
const macOf = (body) => createHmac('sha256', SECRET).update(body).digest('hex')

async function startAcme() {
  const accepted = []
  const port = await listen(async (request, response) => {
    const body = await text(request)
    const isValid = request.headers['acme-signature'] === macOf(body)
    if (isValid) accepted.push(JSON.parse(body))
    response.writeHead(isValid ? 200 : 401).end()
  })
  return { accepted, to: hookAt(port) }
}

const run = (args, source, input?) =>
  plugwire(`${args} --sender ./acme.ts`, { cwd: projectWith({ 'acme.ts': source }), input })

it.each(SAVED)("sends a simulation's sample from a file in %s", async (_, save) => {
  const { accepted, to } = await startAcme()
  await run(`send order.paid --to ${to}`, save(SIMULATED))
  expect(accepted).toMatchObject([{ type: 'order.paid', object: { note: 'Größe of two mugs' } }])
})

it('sends --data as the whole body of a sender that has no simulation', async () => {
  const { accepted, to } = await startAcme()
  await run(`send --data - --to ${to}`, ACME, '{"type":"a"}')
  expect(accepted).toEqual([{ type: 'a' }])
  expect((await run(`check ${to}`, ACME)).err).toContain('acme has no samples. Pass --data')
})

it.each([
  ['base64', 'btoa(JSON.stringify(data))', atob],
  ['a JSON string', 'JSON.stringify(data)', String],
])('keeps the numbers of a payload that is wrapped in %s', async (_, wrap, unwrap) => {
  const { accepted, to } = await startAcme()
  const input = '{"id":820982911946154508,"price":1.10}'
  const source = `${SIMULATED}simulation.envelope = ({ data }) => ({ body: { text: ${wrap} } })`
  await run(`send a --data - --to ${to}`, source, input)
  expect(unwrap(accepted[0].text)).toBe(input)
})

it('reads TypeScript from a file whose extension is in capitals', async () => {
  const cwd = projectWith({ 'ACME.TS': SIMULATED })
  const { out } = await plugwire('send --list --sender ACME.TS', { cwd })
  expect(out).toBe('acme  order.paid\n')
})

it('checks an endpoint, and explains a capture', async () => {
  const { json } = await run(`check ${(await startAcme()).to} --json`, SIMULATED)
  const others = json.rows.filter(({ result }) => result !== 'pass').map(({ seen }) => seen)
  expect(others).toEqual(['acme signs no time', 'acme signs no time', 'acme publishes no deadline'])
  const capture = `acme-signature: ${macOf('{}')}\n\n{}\n`
  expect((await run('explain - --json', ACME, capture)).json.cause).toBe('body_newline')
})

it('is on the page of dev, which can load no other file', async () => {
  const { accepted, to } = await startAcme()
  const cwd = projectWith({ 'acme.ts': SIMULATED })
  const { call, outcomeOf } = await connectToDev(['--sender', 'acme.ts'], { cwd })
  const draft = { sender: 'acme', to, event: 'a', data: '{}' }
  await outcomeOf('/deliveries', draft)
  expect(accepted).toMatchObject([{ type: 'a' }])
  const { status, body } = await call('/deliveries', { ...draft, sender: './acme.ts' })
  expect([status, body]).toEqual([400, expect.stringContaining('There is no sender')])
})

it.each([
  ['the default export', `${ACME}export default { ...acme, name: 'other' }`, { other: {} }],
  [
    'the simulation of the default export',
    `${SIMULATED}export default acme`,
    { acme: { 'order.paid': {} } },
  ],
  ['a sender that is exported twice', `${ACME}export const same = acme`, { acme: {} }],
  [
    'module.exports',
    "module.exports = require('plugwire/senders').github",
    { github: { push: {} } },
  ],
  [
    "the samples of the sender's namesake",
    "export { slack } from 'plugwire/senders'",
    { slack: { message: {} } },
  ],
])('takes %s', async (_, source, listed) => {
  expect((await run('send --list --json', source)).json).toMatchObject(listed)
})

it.each([
  ['export const a = 1', 2, './acme.ts exports no sender'],
  [
    `${ACME}export const b = { ...acme }`,
    2,
    'exports several senders: acme, b. Make one the default',
  ],
  ["throw new Error('No settings')", 1, './acme.ts failed to load: No settings'],
  ['export const = 1', 1, './acme.ts failed to load'],
  ['export default { readSignature() {} }', 2, 'broken sender: A sender needs a writeSignature'],
  [
    `${ACME}export default { sender: acme, retries: { gaps: 5 } }`,
    2,
    'simulation, at retries.gaps',
  ],
  [
    `${SIMULATED}simulation.envelope = () => { throw new Error('No shop') }`,
    2,
    'for acme: No shop',
  ],
])('says what is wrong with file %#', async (source, code, message) => {
  const { accepted, to } = await startAcme()
  const result = await run(`send order.paid --to ${to}`, source)
  expect([result.code, result.err, accepted]).toEqual([code, expect.stringContaining(message), []])
})

it('says that a file is missing', async () => {
  const { code, err } = await plugwire('send --list --sender ./gone.ts')
  expect([code, err]).toEqual([2, 'error: ./gone.ts could not be read: there is no such file\n'])
})

const withProof = (proof) => `
import { defineSender } from 'plugwire/core'
import { customProof } from 'plugwire/core/signing'
export default defineSender({ name: 'acme', ...customProof(${proof}), readEvent: () => ({ event: 'a' }) })
`

it('fetches a key for explain only when asked', async () => {
  const serveKey = vi.fn((_, response) => response.end('the-key'))
  const port = await listen(serveKey)
  const source = withProof(`{
    sign: () => ({}),
    verify: async ({ header }) => ({
      valid: header('acme-key') === (await (await fetch('${hookAt(port)}')).text()),
    }),
  }`)
  const capture = 'acme-key: the-key\n\n{}'
  const { code, err } = await run('explain -', source, capture)
  expect([code, err]).toEqual([2, expect.stringContaining(`needs a key from 127.0.0.1:${port}`)])
  expect(serveKey).not.toHaveBeenCalled()
  expect((await run('explain - --fetch-keys --json', source, capture)).json.cause).toBe('valid')
})

it('blames no endpoint for a change that the sender does not sign', async () => {
  const source = withProof(`{
    signatureHeaders: ['acme-token'],
    sign: ({ secret }) => ({ headers: { 'acme-token': secret } }),
    verify: ({ header, secret }) => ({ valid: header('acme-token') === secret }),
  }`)
  const port = await listen(({ headers }, response) =>
    response.writeHead(headers['acme-token'] === SECRET ? 200 : 401).end(),
  )
  const { json } = await run(`check ${hookAt(port)} --data - --json`, source, '{}')
  expect([json.ok, json.rows[1]]).toEqual([
    true,
    { name: 'tampered', result: 'skip', seen: "acme's signature does not cover the change" },
  ])
})
