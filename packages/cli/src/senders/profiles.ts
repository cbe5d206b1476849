import type { Sender } from '@plugwire/core'
import {
  discord,
  github,
  linear,
  mushi,
  paddle,
  shopify,
  slack,
  standardWebhooks,
  stripe,
  tether,
} from '@plugwire/core/senders'
import { unknown } from '../errors'
import { SENDER_NAMES, type SenderName } from './names'

/** How a sender behaves around its signature. */
export interface Profile {
  name: SenderName
  sender: Sender
  /** The seconds between its attempts. */
  gaps: readonly number[]
  /** The same in words, with what is assumed. */
  retries: string
  /** Whether it gives up on this answer, which is no success. */
  givesUp?(status: number, headers: Record<string, string>): boolean
  /** Set if any other 2xx is a failure to it. */
  needs200?: true
  /** The times that its own library lets through too. */
  allows?: readonly ('stale' | 'future')[]
  /** The header that counts its retries, and the number on the first of them. */
  retryHeader?: readonly [name: string, first: number]
}

const [MINUTE, HOUR] = [60, 3600]

const PROFILES: Record<SenderName, Omit<Profile, 'name'>> = {
  mushi: {
    sender: mushi,
    gaps: [30, 2 * MINUTE, 10 * MINUTE, HOUR],
    retries: 'Up to 5 attempts, on any failure',
    retryHeader: ['x-mushi-retry-attempt', 2],
  },
  tether: {
    sender: tether,
    gaps: [1, 5],
    retries: 'Up to 3 attempts, on a 5xx or no answer. The gaps are assumed',
    givesUp: (status) => status < 500,
  },
  stripe: {
    sender: stripe,
    gaps: [HOUR, 2 * HOUR],
    retries: '3 attempts in a sandbox, and 3 days of them when live. The gaps are assumed',
    allows: ['future'],
  },
  standardWebhooks: {
    sender: standardWebhooks,
    gaps: [5, 5 * MINUTE, 30 * MINUTE, ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR)],
    retries: "10 attempts, as in the specification's sample plan. A 410 ends them",
    givesUp: (status) => status === 410,
  },
  github: { sender: github, gaps: [], retries: 'Never retried by itself' },
  slack: {
    sender: slack,
    gaps: [0, MINUTE, 5 * MINUTE],
    retries: '4 attempts for an event, and 1 for a command',
    givesUp: (_, headers) => headers['x-slack-no-retry'] === '1',
    allows: ['future'],
    retryHeader: ['x-slack-retry-num', 1],
  },
  shopify: {
    sender: shopify,
    gaps: [1, 2, 4, 8, 16, 32, 60, 117].map((minutes) => minutes * MINUTE),
    retries: '8 retries in 4 hours. The gaps are assumed',
  },
  linear: {
    sender: linear,
    gaps: [MINUTE, HOUR, 6 * HOUR],
    retries: '4 attempts, until a 200',
    needs200: true,
  },
  paddle: {
    sender: paddle,
    gaps: [5 * MINUTE, 10 * MINUTE],
    retries: '3 attempts in a sandbox and 60 when live, until a 200. The gaps are assumed',
    needs200: true,
    allows: ['future'],
  },
  discord: {
    sender: discord,
    gaps: [],
    retries: 'Never retried',
    needs200: true,
    allows: ['stale', 'future'],
  },
}

/** Finds a sender by its name, in any letter case and with or without a dash. */
export function profileOf(given: string): Profile {
  const folded = given
    .toLowerCase()
    .replace(/[-_]/g, '')
    .replace(/^svix$/, 'standardwebhooks')
  const name = SENDER_NAMES.find((one) => one.toLowerCase() === folded)
  if (!name) throw unknown('sender', given, SENDER_NAMES)
  return { name, ...PROFILES[name] }
}

/** Whether the endpoint accepted a request, whatever its sender makes of the status. */
export const is2xx = (status = 0): boolean => status >= 200 && status < 300

/** Whether the sender takes this status for a success. */
export const isSuccess = ({ needs200 }: Profile, status = 0): boolean =>
  needs200 ? status === 200 : is2xx(status)

/** Whether the sender signs a time. */
export const hasClock = ({ sender }: Profile): boolean =>
  Boolean(sender.timestampUnit || sender.readTimestamp)
