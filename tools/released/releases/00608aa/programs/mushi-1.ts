import { createMushiClient } from 'plugwire/core/mushi'

const mushi = createMushiClient({
  apiKey: process.env.MUSHI_API_KEY,
  projectId: process.env.MUSHI_PROJECT_ID,
})
await mushi.comment('report-id', 'We are on it.', { visibleToReporter: true })
