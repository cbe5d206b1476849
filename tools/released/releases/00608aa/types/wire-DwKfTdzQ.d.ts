type Author = "appuser" | "ai_agent" | "human_agent";
type ConvoState = "open" | "escalated" | "resolved" | "auto_resolved" | "assumed_resolved" | "rage_locked" | "attempted_hack" | "pending_feedback";
interface Participant {
    id: string;
    kind: Author;
    name: string;
    photo_url: string | null;
    initial: string;
}
interface MessageFile {
    url: string;
    filename: string;
    content_type: string;
    byte_size: number;
}
interface Message {
    id: string;
    content: string;
    from: Author;
    turn_number: number;
    created_at: string;
    participant: Participant | null;
    files: MessageFile[];
}
interface ConvoSummary {
    id: string;
    state: ConvoState;
    closed: boolean;
    last_message_at: string | null;
    created_at: string;
}
interface AttachmentPolicy {
    max_files_per_message: number;
    max_files_per_convo: number;
    max_file_size_bytes: number;
    allowed_mime_types: string[];
}
interface Lockout {
    locked_out: boolean;
    permanent: boolean;
    expires_at: string | null;
    reason: "permanent" | "rage" | "hack" | null;
    user_message: string | null;
}
interface ReadyEvent {
    type: "ready";
    conn_id: string;
}
interface MessageEvent {
    type: "message";
    action: "create";
    agent_id: string;
    convo_id: string;
    message: Message;
    from_reconcile?: true;
}
interface TypingEvent {
    type: "typing";
    convo_id: string;
    kind: "thinking" | "typing";
    state: "start" | "stop";
    label: string;
}
interface ConvoStateEvent {
    type: "convo_state";
    agent_id: string;
    convo_id: string;
    state: ConvoState;
    prev_state: ConvoState;
    closed_user_message: string | null;
}
interface TurnDoneEvent {
    type: "turn_done";
    convo_id: string;
    at: number;
    reason: "ok" | "blocked" | "rate_limited" | "closed" | "unavailable" | "temporary_failure";
    retry_after_seconds?: number;
}
interface ClosedEvent {
    type: "closed";
    reason: "server_cap" | "shutdown" | "auth_expiring" | "stalled";
}
interface PingEvent {
    type: "ping";
}
interface ServerErrorEvent {
    type: "error";
    convo_id: string;
    reason: "temporary_failure";
    at: number;
}
type StreamEvent = ReadyEvent | MessageEvent | TypingEvent | ConvoStateEvent | TurnDoneEvent | ClosedEvent | PingEvent | ServerErrorEvent;
export type { Author as A, ClosedEvent as C, Lockout as L, Message as M, Participant as P, ReadyEvent as R, StreamEvent as S, TurnDoneEvent as T, AttachmentPolicy as a, ConvoSummary as b, ConvoState as c, ConvoStateEvent as d, MessageEvent as e, MessageFile as f, TypingEvent as g };
