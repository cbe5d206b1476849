const { GITHUB_TOKEN, GITHUB_REPOSITORY, GITHUB_API_URL = 'https://api.github.com' } = process.env
if (!GITHUB_TOKEN || !GITHUB_REPOSITORY) {
  throw new Error('Set GITHUB_TOKEN, and GITHUB_REPOSITORY as owner/name')
}

const LABEL = 'mushi-bug'
const PAGE_SIZE = 100
const MAX_PAGES = 10

interface Issue {
  number: number
  body: string | null
}

async function call<T>(
  method: string,
  path: string,
  signal: AbortSignal,
  body?: object,
): Promise<T> {
  const response = await fetch(`${GITHUB_API_URL}/repos/${GITHUB_REPOSITORY}/issues${path}`, {
    method,
    headers: {
      accept: 'application/vnd.github+json',
      authorization: `Bearer ${GITHUB_TOKEN}`,
      'content-type': 'application/json',
    },
    body: JSON.stringify(body),
    signal,
  })
  if (response.ok) return response.json()
  await response.body?.cancel()
  throw new Error(`GitHub answered ${response.status}`)
}

/** Starts an issue's body, and ties it to its report with no database. */
const markerOf = (reportId: string): string =>
  `<!-- mushi-report ${encodeURIComponent(reportId)} -->`

/** Leaves GitHub no mention, issue link or code span to find in a reporter's words. */
const asText = (title: string): string =>
  title.replace(/[@#<]/g, '$&\u200B').replaceAll('`', "'").replace(/\s+/g, ' ')

/** Looks through the newest 1,000 issues that have the label. */
async function findIssue(reportId: string, signal: AbortSignal): Promise<Issue | undefined> {
  for (let page = 1; page <= MAX_PAGES; page++) {
    const query = `?labels=${LABEL}&state=all&per_page=${PAGE_SIZE}&page=${page}`
    const issues = await call<Issue[]>('GET', query, signal)
    const found = issues.find((issue) => issue.body?.startsWith(markerOf(reportId)))
    if (found || issues.length < PAGE_SIZE) return found
  }
  return undefined
}

/** Opens the report's issue, unless an earlier try already did. */
export async function openIssue(
  report: { id: string; title?: string; severity: string },
  signal: AbortSignal,
): Promise<void> {
  if (await findIssue(report.id, signal)) return
  await call('POST', '', signal, {
    title: asText(report.title?.trim() || `Report ${report.id}`),
    body: `${markerOf(report.id)}\nReported through Mushi. Severity: ${report.severity}.`,
    labels: [LABEL],
  })
}

/** Closes the report's issue, if it has one. */
export async function closeIssue(reportId: string, signal: AbortSignal): Promise<void> {
  const issue = await findIssue(reportId, signal)
  if (!issue) return
  await call('PATCH', `/${issue.number}`, signal, { state: 'closed', state_reason: 'completed' })
}
