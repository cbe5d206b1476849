import type { MushiEvents } from '@plugwire/core/senders'

const id = '5b0c7a52-3f1e-4c8d-9a41-7d2e6f80c113'
const about = { report: { id } }
const report = { id, status: 'new', category: 'bug', title: 'The checkout button does nothing' }
const fix = {
  id: 'c41d9e07-88b2-4f5a-b3c6-20a7e5d1f964',
  agent: 'fix-worker',
  branch: 'fix/checkout-button',
  prUrl: 'https://example.com/shop/pull/42',
}
const story = { story_id: 'story-checkout', story_name: 'Check out with a card', run_id: 'run-311' }
const passed = { ...story, status: 'passed', summary: null, consecutive_failures: 0 }

/** An invented payload for each of Mushi's events. The compiler holds them to its types. */
export const samples: Readonly<Record<string, unknown>> = {
  'report.classified': {
    report: { ...report, status: 'classified', severity: 'high' },
    classification: { category: 'bug', severity: 'high', confidence: 0.93, tags: ['checkout'] },
  },
  'report.created': { report, source: 'web' },
  'report.status_changed': {
    report: { id, status: 'fixed' },
    previousStatus: 'classified',
    actor: { kind: 'admin', userId: 'user-1' },
  },
  'report.commented': {
    ...about,
    comment: {
      id: 'comment-1',
      authorUserId: 'user-1',
      body: 'Seen on phones too.',
      visibleToReporter: true,
    },
  },
  'report.dedup_grouped': about,
  'fix.requested': about,
  'fix.proposed': { ...about, fix: { ...fix, summary: 'Bind the click handler after loading' } },
  'fix.applied': {
    ...about,
    fix: { ...fix, commitSha: '9f2c1ab', prNumber: 42, repository: 'example/shop' },
  },
  'fix.failed': { ...about, fix: { id: fix.id, agent: fix.agent, error: 'The tests failed' } },
  'judge.score_recorded': {
    ...about,
    judge: {
      model: 'judge-model',
      fallback: false,
      score: 0.88,
      accuracy: 0.9,
      severity: 0.85,
      component: 0.9,
      repro: 0.8,
      classificationAgreed: true,
    },
  },
  'sla.breached': {
    ...about,
    sla: { severity: 'high', targetSeconds: 3600, elapsedSeconds: 4210 },
  },
  'qa_story.failed': {
    ...story,
    status: 'failed',
    summary: 'Step 3 timed out',
    consecutive_failures: 2,
  },
  'qa_story.recovered': passed,
  'qa_story.passed': passed,
  'skill_pipeline.step.dispatched': {
    runId: 'run-311',
    stepIndex: 0,
    skillSlug: 'reproduce',
    contextPacket: about,
    projectId: '00000000-0000-4000-8000-000000000000',
  },
  'linear.issue.updated': {
    linearIssueIdentifier: 'SHOP-17',
    action: 'update',
    stateType: 'completed',
    issueData: { title: report.title },
  },
  'test.delivery': { test: true },
} satisfies MushiEvents
