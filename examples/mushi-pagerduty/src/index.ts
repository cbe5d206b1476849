// Pages on-call for a critical report, and resolves the incident when its fix is applied.
import type { AddressInfo } from 'node:net'
import { createPluginHandler, withRetry } from '@plugwire/core/mushi'
import { expressMiddleware } from '@plugwire/express'
import express from 'express'

const {
  MUSHI_PLUGIN_SECRET,
  PAGERDUTY_ROUTING_KEY,
  PAGERDUTY_URL = 'https://events.pagerduty.com/v2/enqueue',
  HOST = '127.0.0.1',
  PORT = '3000',
} = process.env
if (!PAGERDUTY_ROUTING_KEY) throw new Error('Set PAGERDUTY_ROUTING_KEY')

/** PagerDuty merges events that share a `dedup_key`, so repeating this call is safe. */
function enqueue(reportId: string, event: object, signal: AbortSignal): Promise<void> {
  const body = { routing_key: PAGERDUTY_ROUTING_KEY, dedup_key: `mushi:${reportId}`, ...event }
  return withRetry(
    async () => {
      const response = await fetch(PAGERDUTY_URL, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
        signal,
      })
      if (!response.ok) throw response
      await response.body?.cancel()
    },
    { maxAttempts: 3, baseDelayMs: 200, signal },
  )
}

/** Incidents get forwarded to chat, so a reporter's title must hold no mention or tag. */
const asText = (title: string): string => title.replace(/[@<]/g, '$&\u200B').replace(/\s+/g, ' ')

const receiver = createPluginHandler({
  secret: MUSHI_PLUGIN_SECRET,
  // Mushi waits 8 s, then counts the delivery as failed and sends it again.
  timeoutMs: 7000,
  on: {
    'report.classified': async ({ data: { report, classification } }, { signal }) => {
      if (classification.severity !== 'critical') return
      const summary = `Critical report: ${asText(report.title ?? report.id)}`
      const payload = { summary, source: 'mushi', severity: 'critical' }
      await enqueue(report.id, { event_action: 'trigger', payload }, signal)
    },
    'fix.applied': ({ data }, { signal }) =>
      enqueue(data.report.id, { event_action: 'resolve' }, signal),
  },
})

const app = express().post('/mushi/webhook', expressMiddleware(receiver))

const server = app.listen(Number(PORT), HOST, (error) => {
  if (error) throw error
  console.log(`Listening on http://${HOST}:${(server.address() as AddressInfo).port}`)
})
