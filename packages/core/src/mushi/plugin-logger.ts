import { expectArgument } from '../errors'
import type { Logger } from '../logger'

/** A logger that takes the message first, as in Mushi's own SDK. Pass it as `pluginLogger`. */
export interface PluginLogger {
  /** Not called by Plugwire, which logs only what needs attention. */
  info(message: string, fields?: Record<string, unknown>): void
  warn(message: string, fields?: Record<string, unknown>): void
  error(message: string, fields?: Record<string, unknown>): void
}

/**
 * Fits a {@link PluginLogger}. It has no call signatures, so that a logger written in place still
 * takes its parameters' types from `Logger`.
 */
export type AnyOrderLogger = Record<keyof PluginLogger, CallableFunction>

/** Gives the receiver's logger, from whichever of the two options is set. */
export function chooseLogger(
  logger: Logger | AnyOrderLogger | undefined,
  pluginLogger: PluginLogger | undefined,
): Logger | undefined {
  if (!pluginLogger) return logger?.info ? forEitherOrder(logger) : (logger as Logger | undefined)
  expectArgument(!logger, 'Pass logger or pluginLogger, not both')
  expectArgument(
    typeof pluginLogger.warn === 'function' && typeof pluginLogger.error === 'function',
    'pluginLogger needs warn(message, fields) and error(message, fields)',
  )
  return {
    warn: (fields, message) => pluginLogger.warn(message, fields),
    error: (fields, message) => pluginLogger.error(message, fields),
  }
}

/**
 * Nothing at run time tells a pino-style logger that has `info` from a `PluginLogger`. So it is
 * called pino-style, in a way that still gets the message through to the other kind.
 */
function forEitherOrder(logger: Logger | AnyOrderLogger): Logger {
  const forLevel = (level: 'warn' | 'error'): Logger['warn'] | undefined =>
    logger[level] &&
    ((fields, message) => {
      const printable = Object.defineProperty({ ...fields }, 'toString', { value: () => message })
      try {
        return (logger as Logger)[level](printable, message)
      } catch {
        // It may have used its first argument as a string.
        return (logger as PluginLogger)[level](message, fields)
      }
    })
  // A level that the logger lacks stays missing, and so goes to the console.
  return { warn: forLevel('warn'), error: forLevel('error') } as Logger
}
