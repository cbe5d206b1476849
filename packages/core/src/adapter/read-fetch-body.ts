import { type BodyError, HUNG_UP, READ_TIMEOUT_MS, STALLED } from '../body-errors'
import type { Admission, BodyRead } from '../receiver/types'
import { Collector } from './collect'

const CONSUMED: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'Other code read the body first. Have it read request.clone()',
}

/**
 * Reads a `Request`'s bytes. `limit` is a size, or what `admit` gave. It stops at the limit or
 * after 60 s, and never rejects. The third argument is no longer used.
 */
export async function readFetchBody(
  request: Pick<Request, 'body' | 'bodyUsed' | 'headers' | 'arrayBuffer'>,
  limit: number | Admission,
  _trustLength?: boolean,
): Promise<BodyRead> {
  if (request.bodyUsed || request.body?.locked) return { bodyError: CONSUMED }
  const collector = new Collector(limit)
  let timer: ReturnType<typeof setTimeout> | undefined
  let isOver = false

  // A body that is given up is left to the server, and not cancelled: h3 goes on writing to a
  // cancelled stream, and the error from that ends the process.
  async function collect(): Promise<BodyError | undefined> {
    const reader = request.body?.getReader()
    for (;;) {
      const chunk = (await reader?.read())?.value
      const cause = chunk && !isOver ? collector.add(chunk) : undefined
      if (!chunk || isOver || cause) return cause
    }
  }

  const bodyError = await new Promise<BodyError | undefined>((resolve) => {
    timer = setTimeout(resolve, READ_TIMEOUT_MS, STALLED)
    collect().then(resolve, () => resolve(HUNG_UP))
  })
  isOver = true
  clearTimeout(timer)
  if (!bodyError) return { rawBody: collector.take() }
  collector.drop()
  return { bodyError }
}
