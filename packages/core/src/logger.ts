import { ignoreRejection } from './values'

/** A pino-style logger: the fields come first, then the message. */
export interface Logger {
  warn(fields: Record<string, unknown>, message: string): void
  error(fields: Record<string, unknown>, message: string): void
  /** Not called by Plugwire, which logs only what needs attention. */
  info?(fields: Record<string, unknown>, message: string): void
}

/** Writes one entry. Text from a request belongs in `fields`, where loggers escape it. */
export type Log = (
  level: 'warn' | 'error',
  message: string,
  fields?: Record<string, unknown>,
) => void

/** Logs to the user's logger, else to the console. */
export function createLog(logger?: Logger): Log {
  return (level, message, fields = {}) => {
    try {
      if (logger?.[level]) ignoreRejection(logger[level](fields, message))
      else console[level](`[plugwire] ${message}`, fields)
    } catch {
      // A broken logger must not change an answer, and there is nowhere left to report it.
    }
  }
}

/** Gives a function that logs its warning the first time it is called. */
export function warnOnce(log: Log, message: string): (fields?: Record<string, unknown>) => void {
  let warned = false
  return (fields) => {
    if (!warned) log('warn', message, fields)
    warned = true
  }
}
