// Posts classified reports and applied fixes to a Slack channel.
import { serve } from '@hono/node-server'
import { createPluginHandler } from '@plugwire/core/mushi'
import { honoHandler } from '@plugwire/hono'
import { Hono } from 'hono'

const {
  MUSHI_PLUGIN_SECRET,
  SLACK_WEBHOOK_URL = '',
  HOST = '127.0.0.1',
  PORT = '3000',
} = process.env
// Checked here because the URL is a secret, and `fetch` would quote a malformed one in its error.
if (!URL.canParse(SLACK_WEBHOOK_URL)) throw new Error('Set SLACK_WEBHOOK_URL')

/** Slack reads `<…>` as a mention or link, and may read `@name` as one. */
const asText = (text: string): string =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('@', '@\u200B')

/** Slack can't dedupe a post, so there is no retry here. A throw has Mushi send the event again. */
async function post(text: string, signal: AbortSignal): Promise<void> {
  const response = await fetch(SLACK_WEBHOOK_URL, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ text: asText(text), mrkdwn: false, unfurl_links: false }),
    signal,
  })
  await response.body?.cancel()
  if (!response.ok) throw new Error(`Slack answered ${response.status}`)
}

const receiver = createPluginHandler({
  secret: MUSHI_PLUGIN_SECRET,
  // Mushi waits 8 s, then counts the delivery as failed and sends it again.
  timeoutMs: 7000,
  on: {
    'report.classified': ({ data: { report, classification } }, { signal }) =>
      post(`New ${classification.severity} report: ${report.title ?? report.id}`, signal),
    'fix.applied': ({ data: { report, fix } }, { signal }) =>
      post(`Report ${report.id} is fixed${fix.prUrl ? `: ${fix.prUrl}` : ''}`, signal),
  },
})

const app = new Hono().post('/mushi/webhook', honoHandler(receiver))

serve({ fetch: app.fetch, hostname: HOST, port: Number(PORT) }, ({ port }) =>
  console.log(`Listening on http://${HOST}:${port}`),
)
