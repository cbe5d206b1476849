import { isRecord, isText } from '../values'

/** Mushi's API answered, and not with success. */
export class MushiPluginApiError extends Error {
  override readonly name = 'MushiPluginApiError'
  readonly status: number
  /** The answer: parsed if it was JSON, else its text. */
  readonly body: unknown
  /** Mushi's own code, such as `NOT_FOUND`. */
  readonly code: string | undefined
  readonly headers: Headers | undefined
  /** Set to `false` on a write that may have been applied, which `withRetry` then leaves alone. */
  declare retryable?: boolean

  constructor(status: number, body: unknown, headers?: Headers) {
    const { code, message } = isRecord(body) && isRecord(body.error) ? body.error : NO_DETAIL
    const detail = [code, message].filter(isText).join(': ').slice(0, 200)
    super(`Mushi answered ${status}${detail && ` ${JSON.stringify(detail)}`}`)
    this.status = status
    this.body = body
    this.code = isText(code) ? code : undefined
    this.headers = headers
  }
}

const NO_DETAIL: Record<string, unknown> = {}
