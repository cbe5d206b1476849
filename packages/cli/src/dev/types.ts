import type { Answer } from '../senders/post'

/** What the page starts from. */
export interface Setup {
  defaults: { sender: string; to: string; module: string }
  hasSecret: boolean
  senders: {
    name: string
    retries: string
    hasClock: boolean
    /** Why a changed body would not be refused, if it would not. */
    noTampering: string | undefined
    signsUrl: boolean
    samples: Record<string, unknown>
  }[]
  valet: { baseUrl: string; agentId: string }
  agents: { id: string; name: string }[]
}

/** A way to send an earlier delivery again. */
export type Resend = 'replay' | 'duplicate' | 'tamper' | 'stale'

/** One request of a delivery. It has no `answer` while it is under way. */
export interface Attempt {
  /** How long after the first the real sender would make it. */
  atSeconds: number
  headers: Record<string, string>
  rawBody: string
  /** The URL that a sender would have been given. */
  url?: string | undefined
  answer?: Answer
}

/** A delivery, as the page lists it. */
export interface Delivery {
  id: number
  /** Higher after each change to any delivery. */
  version: number
  kind: Resend | 'send'
  sender: string
  event: string
  time: number
  state: 'sending' | 'waiting' | 'accepted' | 'refused'
  attempts: Attempt[]
}

/** The faults that the page can ask of the stand-in for Valet. */
export type ValetFault = 'drop' | 'stall' | 'shutdown' | 'expire' | 'limit' | 'fail'
