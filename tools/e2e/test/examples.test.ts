import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { tether } from '@plugwire/core/senders'
import { expect, it } from 'vitest'
import { brief, post } from './support/clients'
import { envelope, SECRET, signed } from './support/deliveries'
import { spawnExample, standIn, startExample } from './support/examples'

const TITLE = '<!channel> @here `x` #1 &\n*now*'

const classified = (severity, id = 'r1') =>
  envelope({
    event: 'report.classified',
    data: { report: { id, severity, title: TITLE }, classification: { severity } },
  })
const applied = (id = 'r1') =>
  envelope({ event: 'fix.applied', data: { report: { id }, fix: { prUrl: null } } })

async function startPlugin(name, env) {
  const port = await startExample(name, { MUSHI_PLUGIN_SECRET: SECRET, ...env })
  return async (body) =>
    brief(await post(port, { ...(await signed(JSON.stringify(body))), path: '/mushi/webhook' }))
}

it('tour prints 24 right answers and a replay, and exits 0', async () => {
  const child = spawnExample('tour')
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'exit')])
  expect(output.match(/ pass$/gm)).toHaveLength(24)
  expect(output).toMatch(/Fastify +mushi +stale +401 BAD_SIGNATURE +replay_window_exceeded +- /)
  expect(output).toMatch(/Attempt 2: .*database is down\n.*replay.*\n +Attempt 3: succeeded/)
  expect(code).toBe(0)
})

it('tether-express lists a session once', async () => {
  const port = await startExample('tether-express', { TETHER_WEBHOOK_SECRET: SECRET })
  const body = { event: 'session:created', payload: { moduleSessionId: 's', participants: [1, 2] } }
  const request = await signed(JSON.stringify(body), { sender: tether })
  for (const _ of [1, 2]) {
    expect(brief(await post(port, { ...request, path: '/tether/webhook' }))).toBe('200')
  }
  const sessions = await fetch(`http://127.0.0.1:${port}/sessions`)
  expect(await sessions.json()).toEqual([{ id: 's', players: 2 }])
})

it('mushi-pagerduty pages on critical alone, retries, and resolves', async () => {
  const { url, calls } = await standIn((_call, count) => [count === 1 ? 503 : 202])
  const send = await startPlugin('mushi-pagerduty', {
    PAGERDUTY_URL: url,
    PAGERDUTY_ROUTING_KEY: 'k',
  })
  for (const body of [classified('high'), classified('critical'), applied()]) {
    expect(await send(body)).toBe('200')
  }
  const incident = { routing_key: 'k', dedup_key: 'mushi:r1' }
  const summary = 'Critical report: <\u200B!channel> @\u200Bhere `x` #1 & *now*'
  const payload = { summary, source: 'mushi', severity: 'critical' }
  const trigger = { ...incident, event_action: 'trigger', payload }
  expect(calls.map((call) => call.body)).toEqual([
    trigger,
    trigger,
    { ...incident, event_action: 'resolve' },
  ])
})

it('mushi-slack posts a title as text, and leaves a failure for Mushi to retry', async () => {
  const { url, calls } = await standIn((_call, count) => [count === 1 ? 500 : 200])
  const send = await startPlugin('mushi-slack', { SLACK_WEBHOOK_URL: url })
  const report = classified('low')
  expect(await send(report)).toBe('500 HANDLER_ERROR')
  for (const body of [report, report, applied()]) expect(await send(body)).toBe('200')
  expect(calls.slice(1).map((call) => call.body)).toMatchObject([
    { text: 'New low report: &lt;!channel&gt; @\u200Bhere `x` #1 &amp;\n*now*', mrkdwn: false },
    { text: 'Report r1 is fixed' },
  ])
})

it('mushi-github opens one issue when its answer is lost, and closes it', async () => {
  const issues = Array.from({ length: 100 }, (_, index) => ({ number: index + 1, body: null }))
  const { url, calls } = await standIn(({ method, url: path, body }) => {
    const { pathname, searchParams } = new URL(path, 'http://localhost')
    if (method === 'GET')
      return [200, issues.slice((searchParams.get('page') - 1) * 100).slice(0, 100)]
    if (method === 'PATCH')
      return [200, Object.assign(issues[pathname.split('/').at(-1) - 1], body)]
    issues.push({ number: issues.length + 1, ...body })
    return [502]
  })
  const env = { GITHUB_API_URL: url, GITHUB_TOKEN: 't', GITHUB_REPOSITORY: 'acme/app' }
  const send = await startPlugin('mushi-github', env)
  const report = classified('high')
  expect(await send(report)).toBe('500 HANDLER_ERROR')
  for (const body of [report, applied('unknown'), applied()]) expect(await send(body)).toBe('200')
  expect(issues.slice(100)).toMatchObject([
    {
      title: "<\u200B!channel> @\u200Bhere 'x' #\u200B1 & *now*",
      labels: ['mushi-bug'],
      state: 'closed',
    },
  ])
  expect(calls.at(-1)).toMatchObject({
    url: '/repos/acme/app/issues/101',
    headers: { authorization: 'Bearer t' },
  })
})
