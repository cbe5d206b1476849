/** How serious Mushi judges a report to be. */
export type MushiSeverity = 'low' | 'medium' | 'high' | 'critical'

/** A report as events describe it. */
export interface MushiReport {
  id: string
  status: string
  category: string
  /** Written by the reporter, so treat it as untrusted text. Mushi cuts it at 80 UTF-16 units. */
  title?: string
}

/** A fix as events describe it. */
export interface MushiFix {
  id: string
  agent: string | null
  branch: string | null
  prUrl: string | null
}

interface AboutReport {
  report: { id: string }
}

interface QaStoryRun {
  story_id: string
  story_name: string
  run_id: string
  status: string
  summary: string | null
  consecutive_failures: number
}

/** Each event's `data`, as Mushi's server source sends it. */
export interface MushiEvents {
  /** It has no severity: `fetchReport` gives that later. A regression comes without a `report`. */
  'report.created':
    | { report: MushiReport; source: string | null }
    | {
        report?: undefined
        source: 'status-reconciler'
        regressedActionNodeId: string
        actionLabel: string
      }
  /**
   * Many reports never get this event, however severe they are. Mushi skips it when its first stage
   * is more confident than `stage1_confidence_threshold` (default 0.85), or when its heuristic
   * fallback ran. To see every severity, poll `fetchReport` after `report.created`.
   */
  'report.classified': {
    report: MushiReport & { severity: MushiSeverity }
    classification: {
      category: string
      severity: MushiSeverity
      confidence: number
      tags: string[]
    }
  }
  'report.status_changed': {
    report: { id: string; status: string }
    previousStatus: string
    actor: { kind: 'admin' | 'slack' | 'system'; userId?: string; id?: string }
  }
  'fix.proposed': AboutReport & {
    fix: MushiFix & { commitSha?: string | null; summary?: string | null }
  }
  /**
   * It can come twice for one fix, with different delivery ids: when the agent finishes while the
   * pull request is still open, and at the merge. `'prNumber' in e.data.fix` holds only at the merge.
   */
  'fix.applied': AboutReport & {
    fix: MushiFix & {
      commitSha: string | null
      /** The key is there only at the merge, and its value may be null even then. */
      prNumber?: number | null
      repository?: string | null
    }
  }
  'fix.failed': AboutReport & {
    fix: Pick<MushiFix, 'id' | 'agent'> & { error: string | null; failureCategory?: string | null }
  }
  'judge.score_recorded': AboutReport & {
    judge: {
      model: string
      fallback: boolean
      score: number
      accuracy: number
      severity: number
      component: number
      repro: number
      classificationAgreed: boolean
    }
  }
  'qa_story.failed': QaStoryRun
  'qa_story.recovered': QaStoryRun
  'skill_pipeline.step.dispatched': {
    runId: string
    stepIndex: number
    skillSlug: string
    contextPacket: unknown
    projectId: string
  }
  'linear.issue.updated': {
    linearIssueIdentifier?: string
    action: string
    stateType?: string
    issueData: unknown
  }
  'test.delivery': { test: true }

  /** Declared by Mushi, but its server is not known to send it. */
  'report.commented': AboutReport & {
    comment: { id: string; authorUserId: string | null; body: string; visibleToReporter: boolean }
  }
  /** Declared by Mushi, but its server is not known to send it. */
  'sla.breached': AboutReport & {
    sla: { severity: MushiSeverity; targetSeconds: number; elapsedSeconds: number }
  }
  /** Declared by Mushi, but its server is not known to send it. */
  'report.dedup_grouped': unknown
  /** Declared by Mushi, but its server is not known to send it. */
  'fix.requested': unknown
  /** Declared by Mushi, but its server is not known to send it. */
  'qa_story.passed': unknown
}

/** The name of an event that Plugwire has a type for. */
export type MushiEventName = keyof MushiEvents

/** What every Mushi event carries, all of it signed. */
export interface MushiEnvelope {
  deliveryId: string
  /** ISO 8601. */
  occurredAt: string
  projectId: string
  pluginSlug: string
}

/** A whole delivery body. */
export interface MushiEventEnvelope<Data = unknown> extends MushiEnvelope {
  event: string
  data: Data
}

/** The same names at run time. A record, so that the compiler notices one that is missing. */
export const KNOWN_EVENTS: Record<MushiEventName, true> = {
  'report.created': true,
  'report.classified': true,
  'report.status_changed': true,
  'report.commented': true,
  'report.dedup_grouped': true,
  'fix.requested': true,
  'fix.proposed': true,
  'fix.applied': true,
  'fix.failed': true,
  'judge.score_recorded': true,
  'qa_story.failed': true,
  'qa_story.recovered': true,
  'qa_story.passed': true,
  'skill_pipeline.step.dispatched': true,
  'linear.issue.updated': true,
  'sla.breached': true,
  'test.delivery': true,
}
