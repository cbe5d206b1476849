// An action: it opens a Jira issue, once an admin has agreed.
import { createPlugin } from '@plugwire/atlas'
import { tool } from '@plugwire/atlas/ai'
import { z } from 'zod'

const configSchema = z.object({
  url: z.url(),
  project: z.string().min(1),
  email: z.string().optional(),
  token: z.string().optional(),
})

async function createIssue(
  { url, project, email, token }: z.output<typeof configSchema>,
  summary: string,
  signal: AbortSignal | undefined,
): Promise<{ key: string; url: string }> {
  const response = await fetch(new URL('/rest/api/3/issue', url), {
    method: 'POST',
    headers: {
      authorization: `Basic ${Buffer.from(`${email}:${token}`).toString('base64')}`,
      'content-type': 'application/json',
    },
    body: JSON.stringify({
      fields: { project: { key: project }, issuetype: { name: 'Task' }, summary },
    }),
    signal,
  })
  if (!response.ok) throw new Error(`Jira answered ${response.status}`)
  const { key } = z.object({ key: z.string() }).parse(await response.json())
  return { key, url: new URL(`/browse/${encodeURIComponent(key)}`, url).href }
}

const description = 'Opens a Jira issue about a finding'

export const jira = createPlugin({
  configSchema,
  create: (config) => ({
    id: 'jira',
    name: 'Jira',
    types: ['action'],
    version: '1.0.0',
    config,
    actions: [
      {
        name: 'createJiraIssue',
        description,
        actionType: 'jira:create',
        reversible: true,
        defaultApproval: 'manual',
        requiredCredentials: ['email', 'token'],
        tool: tool({
          description,
          inputSchema: z.object({ summary: z.string().min(1).max(255) }),
          execute: ({ summary }, { abortSignal }) => createIssue(config, summary, abortSignal),
        }),
      },
    ],
  }),
})
