import { expect, it } from 'vitest'
import {
  agentOutput,
  decodeWebhookRawBody,
  definePlugin,
  getWebhookHeader,
  shouldHandleInvoke,
  toolResult,
  uiWidget,
  webhookHttpResponse,
  withMeta,
} from '../src'

it('definePlugin gives its argument back, unchecked', () => {
  const given = {}
  expect(definePlugin(given)).toBe(given)
})

it.each([
  [false, { data: { agentId: 'other' } }],
  [true, { data: { agentId: 'me' } }],
  [true, { data: { agentId: '' } }],
  [true, { data: { agentId: 7 } }],
  [true, { data: null, type: 'any', meta: { agentId: 'other' } }],
  [true, {}],
])('shouldHandleInvoke is %s for %j', (result, event) => {
  expect(shouldHandleInvoke(event, 'me')).toBe(result)
})

it.each([
  [{}, { agentId: 'a' }],
  [{ threadId: '' }, { agentId: 'a' }],
  [{ meta: { agentId: 'b', threadId: 'm', n: 1 } }, { agentId: 'a', threadId: 'm', n: 1 }],
  [
    { threadId: 't', meta: { threadId: 'm' } },
    { agentId: 'a', threadId: 't' },
  ],
])('agentOutput and uiWidget merge %j', (origin, meta) => {
  const widget = { kind: 'message' }
  const shown = uiWidget({ agentId: 'a', widget, ...origin })
  expect([agentOutput({ agentId: 'a', content: 'hi', ...origin }), shown]).toStrictEqual([
    { type: 'agent:output', data: { content: 'hi' }, meta },
    { type: 'client:ui:widget', data: widget, meta },
  ])
  expect(shown.data).toBe(widget)
})

it("toolResult has the request's own meta", () => {
  const meta = { toolCallId: '1' }
  expect(toolResult('add', { meta }, 2).meta).toBe(meta)
  expect(toolResult('add', {}, 2)).toStrictEqual({
    type: 'action:add:result',
    data: 2,
    meta: undefined,
  })
})

it("withMeta lets the event's keys win, and changes neither", () => {
  const event = Object.freeze({ type: 'a', meta: Object.freeze({ n: 2 }) })
  expect(withMeta({ meta: { n: 1, m: 1 } }, event)).toEqual({ type: 'a', meta: { n: 2, m: 1 } })
  expect(withMeta({}, event)).toBe(event)
})

it('reads and answers a webhook', () => {
  const data = { rawBody: '/wBh' }
  for (const source of [{ data }, data, data.rawBody])
    expect([...decodeWebhookRawBody(source)]).toEqual([255, 0, 97])
  expect(() => decodeWebhookRawBody({})).toThrow('action:webhook')

  const headers = { 'X-A': 'exact', 'x-a': 'lower', 'x-b': ['first', 'second'] }
  expect(
    ['X-A', 'x-A', 'X-B', 'constructor'].map((name) => getWebhookHeader(headers, name)),
  ).toEqual(['exact', 'lower', 'first', undefined])
  expect(webhookHttpResponse({ status: 202, body: 'ok' })).toStrictEqual({
    type: 'action:webhook:http-response',
    data: { status: 202, body: 'ok' },
  })
})
