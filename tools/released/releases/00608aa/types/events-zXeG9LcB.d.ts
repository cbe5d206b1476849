type MushiSeverity = "low" | "medium" | "high" | "critical";
interface MushiReport {
    id: string;
    status: string;
    category: string;
    title?: string;
}
interface MushiFix {
    id: string;
    agent: string | null;
    branch: string | null;
    prUrl: string | null;
}
interface AboutReport {
    report: {
        id: string;
    };
}
interface QaStoryRun {
    story_id: string;
    story_name: string;
    run_id: string;
    status: string;
    summary: string | null;
    consecutive_failures: number;
}
interface MushiEvents {
    "report.created": {
        report: MushiReport;
        source: string | null;
    } | {
        report?: undefined;
        source: "status-reconciler";
        regressedActionNodeId: string;
        actionLabel: string;
    };
    "report.classified": {
        report: MushiReport & {
            severity: MushiSeverity;
        };
        classification: {
            category: string;
            severity: MushiSeverity;
            confidence: number;
            tags: string[];
        };
    };
    "report.status_changed": {
        report: {
            id: string;
            status: string;
        };
        previousStatus: string;
        actor: {
            kind: "admin" | "slack" | "system";
            userId?: string;
            id?: string;
        };
    };
    "fix.proposed": AboutReport & {
        fix: MushiFix & {
            commitSha?: string | null;
            summary?: string | null;
        };
    };
    "fix.applied": AboutReport & {
        fix: MushiFix & {
            commitSha: string | null;
            prNumber?: number | null;
            repository?: string | null;
        };
    };
    "fix.failed": AboutReport & {
        fix: Pick<MushiFix, "id" | "agent"> & {
            error: string | null;
            failureCategory?: string | null;
        };
    };
    "judge.score_recorded": AboutReport & {
        judge: {
            model: string;
            fallback: boolean;
            score: number;
            accuracy: number;
            severity: number;
            component: number;
            repro: number;
            classificationAgreed: boolean;
        };
    };
    "qa_story.failed": QaStoryRun;
    "qa_story.recovered": QaStoryRun;
    "skill_pipeline.step.dispatched": {
        runId: string;
        stepIndex: number;
        skillSlug: string;
        contextPacket: unknown;
        projectId: string;
    };
    "linear.issue.updated": {
        linearIssueIdentifier?: string;
        action: string;
        stateType?: string;
        issueData: unknown;
    };
    "test.delivery": {
        test: true;
    };
    "report.commented": AboutReport & {
        comment: {
            id: string;
            authorUserId: string | null;
            body: string;
            visibleToReporter: boolean;
        };
    };
    "sla.breached": AboutReport & {
        sla: {
            severity: MushiSeverity;
            targetSeconds: number;
            elapsedSeconds: number;
        };
    };
    "report.dedup_grouped": unknown;
    "fix.requested": unknown;
    "qa_story.passed": unknown;
}
type MushiEventName = keyof MushiEvents;
interface MushiEnvelope {
    deliveryId: string;
    occurredAt: string;
    projectId: string;
    pluginSlug: string;
}
interface MushiEventEnvelope<Data = unknown> extends MushiEnvelope {
    event: string;
    data: Data;
}
export type { MushiSeverity as M, MushiEventName as a, MushiEventEnvelope as b, MushiEvents as c, MushiEnvelope as d, MushiFix as e, MushiReport as f };
