import type { PluginLogger, PluginLogMethod } from '../types'

type Level = keyof PluginLogger

/** A pino-style logger. A level that it lacks is not logged. */
export type HostLogger = {
  [Name in Level]?: (fields: Record<string, unknown>, message: string) => void
}

/** Writes one entry. */
export type Log = (level: Level, message: string, fields?: Record<string, unknown>) => void

/** Logs to the user's logger, else to the console. */
export function createLog(logger: HostLogger | undefined): Log {
  return (level, message, fields = {}) => {
    try {
      if (logger) logger[level]?.(fields, message)
      else if (level !== 'debug') console[level]('[plugwire] %s', message, fields)
    } catch {
      // A broken logger must not change a result, and there is nowhere left to report it.
    }
  }
}

/** Gives the logger of one plugin. */
export function pluginLogger(log: Log, pluginId: string): PluginLogger {
  const at =
    (level: Level): PluginLogMethod =>
    (first: unknown, message: string = '') => {
      // As in pino, missing fields don't cost the message.
      if (first == null && message) return log(level, message, { pluginId })
      if (typeof first !== 'object' || first === null)
        return log(level, String(first), { pluginId })
      log(level, message, { ...(first instanceof Error ? { err: first } : first), pluginId })
    }
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') }
}
