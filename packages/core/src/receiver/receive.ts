import { bodyFailure } from '../body-errors'
import { parseBody } from '../parse-body'
import type { Span } from '../tracer'
import { Admitted, expectOpen } from './admit'
import { aboutOf, fail, type Result, succeed, type Trace } from './answer'
import { acknowledge, deliver } from './deliver'
import { identify } from './identify'
import { readEvent } from './parse'
import type { Settings } from './settings'
import { linkTo } from './span'
import type { Answer, ReceiverRequest } from './types'
import { answerUnsigned } from './unsigned'
import { checkBodyTime, NO_BODY, takeBody, verifyBody } from './verify'

/** The path of every request, from its bytes to its answer. It never rejects. */
export async function receive(
  settings: Settings,
  request: ReceiverRequest,
  span?: Span,
): Promise<Answer> {
  const { sender, activity } = settings
  const trace: Trace = { startedAt: settings.onOutcome ? settings.clock() : 0, span }
  const handshake = (reply: Result['reply']): Answer =>
    succeed(settings, { outcome: 'handshake', reply }, trace)
  activity.begin()
  let admitted: Admitted | undefined
  try {
    admitted = admissionOf(settings, request)
    expectOpen(settings)
    const { header, signature } = admitted
    if (!signature) return handshake(answerUnsigned(settings, request.rawBody, header))

    const body = takeBody(settings, request, admitted)
    const tenant = await verifyBody(settings, request, signature, body)
    admitted.release()
    trace.about = { tenant }

    const parsed = parseBody(sender, body, header)
    checkBodyTime(settings, parsed)
    const reply = sender.handshake?.(parsed)
    if (reply) return handshake(reply)

    const event = readEvent(sender, parsed, header)
    const delivery = await identify(settings, event, { body, header, signature, tenant })
    trace.about = aboutOf(delivery)
    if (span && settings.queue) delivery.trace = linkTo(settings, span)

    const result = await deliver(settings, delivery, request)
    acknowledge(settings, delivery, result)
    const answer = succeed(settings, result, trace)
    if (header('plugwire-debug') === '1') {
      answer.headers = { ...answer.headers, 'plugwire-outcome': result.outcome }
    }
    return answer
  } catch (error) {
    return fail(settings, error, trace)
  } finally {
    admitted?.release()
    activity.end()
  }
}

/** Takes the adapter's admission if it is for this receiver and these headers, or makes one. */
function admissionOf(settings: Settings, request: ReceiverRequest): Admitted {
  // That is a wrong call, and a 401 would blame the sender.
  if (!request?.headers) throw bodyFailure(request?.bodyError ?? NO_BODY)
  const { admission, headers } = request
  const fits =
    admission instanceof Admitted &&
    admission.settings === settings &&
    admission.headers === headers
  if (fits) return admission
  admission?.release()
  return new Admitted(settings, headers)
}
