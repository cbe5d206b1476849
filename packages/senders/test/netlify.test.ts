import { createHash } from 'node:crypto'
import { expect, it } from 'vitest'
import { netlify } from '../src/vendors/netlify/sender'
import { makeJwt, open } from './support/key-pairs'

const secret = 'a secret with é'
const rawBody = '{"id":"deploy-1","title":"Größe"}'
const CLAIMS = { iss: 'netlify', sha256: createHash('sha256').update(rawBody).digest('hex') }
const token = (claims = {}, key = secret) =>
  makeJwt({ alg: 'HS256' }, { ...CLAIMS, ...claims }, key)

it('hands over each event of one deploy, and one with no name', async () => {
  const { post, events } = open({ sender: netlify, secret })
  for (const name of ['deploy_building', 'deploy_created', undefined]) {
    await post({ rawBody, headers: { 'x-webhook-signature': token(), 'x-netlify-event': name } })
  }
  expect(events.map(({ event }) => event)).toEqual(['deploy_building', 'deploy_created', 'message'])
  expect(events[0].data).toEqual({ id: 'deploy-1', title: 'Größe' })
})

it.each([
  ['another issuer', token({ iss: 'other' })],
  ["another body's digest", token({ sha256: '0'.repeat(64) })],
  ['no digest', token({ sha256: undefined })],
  ['another secret', token({}, 'another')],
  ['HS512', makeJwt({ alg: 'HS512' }, CLAIMS, secret, 'sha512')],
  ['no algorithm', makeJwt({ alg: 'none' }, CLAIMS, secret).replace(/[^.]+$/, '')],
  ['an unknown critical field', makeJwt({ alg: 'HS256', crit: ['a'], a: 1 }, CLAIMS, secret)],
  ['a malformed critical field', makeJwt({ alg: 'HS256', crit: 1 }, CLAIMS, secret)],
  ['a list for a header', makeJwt([], CLAIMS, secret)],
  ['no parts', '%%%'],
  ['parts that are not base64', 'é.é.é'],
])('refuses a token with %s', async (_what, jwt) => {
  const { post } = open({ sender: netlify, secret })
  expect(await post({ rawBody, headers: { 'x-webhook-signature': jwt } })).toBe(401)
})
