// The names that Mushi's own SDK gives to events' data. Each is what the server sends joined with
// what that SDK promises, because a cast such as `e.data as MushiFixEvent` needs both.
import type { MushiEvents } from '../senders/mushi-events'

/** A report, as the event types of Mushi's own SDK describe it. */
export interface MushiReportRef {
  id: string
  status: string
  category?: string
  severity?: string
  title?: string
}

/** The report of an event that carries only its id. */
interface ReportById extends Omit<MushiReportRef, 'status'> {
  /** @deprecated Never sent with this event. Get it with `fetchReport(report.id)`. */
  status: string
}

/**
 * The data of `report.created`, which has no severity. A regression has no `report` at all, which
 * `MushiEvents['report.created']` shows and this type does not.
 */
export type MushiReportCreatedEvent = Extract<MushiEvents['report.created'], { report: object }> & {
  report: MushiReportRef
  source?: string
}

/** The data of `report.classified`. Many reports get no such event: see {@link MushiEvents}. */
export type MushiReportClassifiedEvent = MushiEvents['report.classified'] & {
  report: MushiReportRef
  classification: { category: string; severity: string; confidence: number; tags?: string[] }
}

/**
 * The data of `report.status_changed`.
 *
 * @deprecated Mushi sends `report.status` and `actor.userId`, never `newStatus` or `actorUserId`.
 * Use `MushiEvents['report.status_changed']`.
 */
export type MushiReportStatusChangedEvent = MushiEvents['report.status_changed'] & {
  report: MushiReportRef
  /** @deprecated Never sent. Use `report.status`. */
  newStatus: string
  /** @deprecated Never sent. Use `actor.userId`. */
  actorUserId?: string | null
}

/** The data of `report.commented`, which Mushi's server is not known to send. */
export type MushiReportCommentedEvent = MushiEvents['report.commented'] & { report: MushiReportRef }

/**
 * The data of `fix.proposed`, `fix.applied` and `fix.failed`. `fix.applied` can come twice for one
 * fix, and only the one for the merge has the key `fix.prNumber`.
 *
 * @deprecated Mushi sends `fix.prUrl`, never `fix.pullRequestUrl`, `fix.status` or `report.status`.
 * Use `MushiEvents['fix.applied']` and the like.
 */
export type MushiFixEvent = MushiEvents['fix.proposed' | 'fix.applied' | 'fix.failed'] & {
  report: ReportById
  fix: {
    id: string
    /** @deprecated Never sent. The event's name, `e.event`, says what became of the fix. */
    status: string
    branch?: string
    /** @deprecated Never sent. Use `fix.prUrl`. */
    pullRequestUrl?: string
    /** Not sent with `fix.failed`. */
    prUrl?: string | null
    summary?: string
  }
}

/**
 * The data of `judge.score_recorded`.
 *
 * @deprecated Mushi sends `judge.model` and the part scores, never `judge.rationale`,
 * `judge.promptVersion` or `report.status`. Use `MushiEvents['judge.score_recorded']`.
 */
export type MushiJudgeScoreEvent = MushiEvents['judge.score_recorded'] & {
  report: ReportById
  judge: {
    /** @deprecated Never sent. See the scores `accuracy`, `severity`, `component` and `repro`. */
    rationale: string
    /** @deprecated Never sent. Only `judge.model` says what judged. */
    promptVersion: string
  }
}

/** The data of `sla.breached`, which Mushi's server is not known to send. */
export type MushiSlaBreachedEvent = MushiEvents['sla.breached'] & { report: MushiReportRef }
