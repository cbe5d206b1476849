import { OpenBotError } from '../errors'
import type { RunErrorEvent } from '../types/events'
import { fieldOf, hasFields } from '../values'
import type { HostOptions } from './options'

/** Logs a failure, and gives it as it may be shown. It never rejects. */
export type Report = (what: string, thrown: unknown, ids: object) => Promise<RunErrorEvent['data']>

const UNREADABLE = 'Something was thrown'

/** Every throw that reaches the log or an `error` event passes through here. */
export function createReport(
  logger: HostOptions['logger'],
  redactor: () => Promise<(text: string) => string>,
): Report {
  return async (what, thrown, ids) => {
    const redact = await redactor()
    const { message, stack } = textsOf(thrown)
    const data = {
      message: redact(message),
      stack: stack && redact(stack),
      ...(thrown instanceof OpenBotError && { code: thrown.code }),
    }
    const [fields, line] = [{ ...ids, err: data }, redact(what)]
    try {
      if (logger) logger.error(fields, line)
      else console.error('[plugwire] %s', line, fields)
    } catch {
      // The run must go on to its end, whatever the logger does.
    }
    return data
  }
}

/** Text alone, since an error's other fields often hold a request and its headers. */
function textsOf(thrown: unknown): { message: string; stack?: string | undefined } {
  try {
    const message = fieldOf(thrown, 'message') ?? (hasFields(thrown) ? UNREADABLE : thrown)
    const stack = fieldOf(thrown, 'stack')
    return { message: String(message), stack: typeof stack === 'string' ? stack : undefined }
  } catch {
    // What a getter throws would otherwise reach the run's reader, with any secret in it.
    return { message: UNREADABLE }
  }
}
