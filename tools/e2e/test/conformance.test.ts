import { lambdaHandler } from '@plugwire/core/node'
import { catalogue } from '@plugwire/senders/testing'
import { describe, expect, it } from 'vitest'
import { conform, expectedOf } from '../../runtimes/test/conformance.js'
import { RSA_KEYS } from '../../runtimes/test/rsa-keys.js'
import { SERVERS } from './support/servers'

const overHttp = (start) => async (receiver) => {
  const port = await start(receiver)
  return async ({ path, headers, rawBody: body }) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method: 'POST',
      headers,
      body,
    })
    await response.arrayBuffer()
    return response.status
  }
}

const LAMBDA_TARGETS = {
  'API Gateway v1': (path, query) => ({
    httpMethod: 'POST',
    path,
    queryStringParameters: Object.fromEntries(new URLSearchParams(query)),
  }),
  'API Gateway v2': (rawPath, rawQueryString) => ({
    rawPath,
    rawQueryString,
    requestContext: { http: { method: 'POST' } },
  }),
  'an ALB': (path, query) => ({
    httpMethod: 'POST',
    path,
    queryStringParameters: Object.fromEntries(query.split('&').map((pair) => pair.split('='))),
    requestContext: { elb: {} },
  }),
}

const overLambda = (target) => (receiver) => {
  const handler = lambdaHandler(receiver)
  return async ({ path, headers, rawBody: body }) =>
    (await handler({ ...target(...path.split('?')), headers, body })).statusCode
}

const ADAPTERS = [
  ...SERVERS.map(([name, start]) => [name, overHttp(start)]),
  ...Object.entries(LAMBDA_TARGETS).map(([name, target]) => [name, overLambda(target)]),
]

describe.each(catalogue.map((one) => [one.sender.name, one]))('%s', (_name, simulation) => {
  it.each(ADAPTERS)('conforms through %s', async (_adapter, serve) => {
    expect(await conform(simulation, serve, RSA_KEYS)).toEqual(expectedOf(simulation))
  })
})
