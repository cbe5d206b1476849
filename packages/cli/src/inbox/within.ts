import { withDeadline } from '~shared/deadline'

/** Waits for a server, but not for ever: a driver may, on a connection that has gone silent. */
export function within<Result>(seconds: number, work: Promise<Result>): Promise<Result> {
  const late = (): Error => new Error(`it gave no answer in ${seconds} s`)
  return withDeadline({ ms: seconds * 1000, late }, () => work)
}

/** How long a server gets to accept the connection, and to say whether it has the inbox. */
export const CONNECT_SECONDS = 10
