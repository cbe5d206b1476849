import { type Awaitable, andThen } from '../values'
import { aboutOf, succeed, type Trace } from './answer'
import { acknowledge, deliver } from './deliver'
import { identify, type Verified } from './identify'
import { readEvent } from './parse'
import type { Settings } from './settings'
import { linkTo } from './span'
import type { Answer, Origin } from './types'

/** Takes one verified event to its handler or its queue, and gives the answer. Throws if it fails. */
export function answerEvent(
  settings: Settings,
  parsed: Record<string, unknown>,
  verified: Verified,
  origin: Origin,
  trace: Trace,
): Awaitable<Answer> {
  const { header } = verified
  const event = readEvent(settings.sender, parsed, header)
  return andThen(identify(settings, event, verified), (delivery) => {
    trace.about = aboutOf(delivery)
    if (trace.span && settings.queue) delivery.trace = linkTo(settings, trace.span)
    return andThen(deliver(settings, delivery, origin), (result) => {
      acknowledge(settings, delivery, result)
      const answer = succeed(settings, result, trace)
      if (header('plugwire-debug') === '1') {
        answer.headers = { ...answer.headers, 'plugwire-outcome': result.outcome }
      }
      return answer
    })
  })
}
