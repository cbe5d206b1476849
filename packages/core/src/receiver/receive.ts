import { bodyFailure } from '../body-errors'
import type { Delivery } from '../delivery'
import { parseBody } from '../parse-body'
import { Admitted, expectOpen } from './admit'
import { aboutOf, fail, type Result, succeed, type Trace } from './answer'
import { dispatch } from './dispatch'
import { enqueue } from './enqueue'
import { identify } from './identify'
import { readEvent } from './parse'
import { findRoute } from './routes'
import type { Settings } from './settings'
import type { Answer, Origin, ReceiverRequest } from './types'
import { answerUnsigned } from './unsigned'
import { checkBodyTime, NO_BODY, takeBody, verifyBody } from './verify'

/** The path of every request, from its bytes to its answer. It never rejects. */
export async function receive(settings: Settings, request: ReceiverRequest): Promise<Answer> {
  const { sender, activity } = settings
  const trace: Trace = { startedAt: settings.onOutcome ? settings.clock() : 0 }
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

    const result = await deliver(settings, delivery, request)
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

/** Runs, queues or ignores one event, and picks the reply. */
async function deliver(settings: Settings, delivery: Delivery, origin: Origin): Promise<Result> {
  const { sender, routes, queue } = settings
  const { event } = delivery
  settings.noticeEvent(event.event)
  const route = findRoute(sender, routes, event.event)
  const needsReply = sender.needsReply?.(event)

  let result: Result = { outcome: 'ignored' }
  if (route && (needsReply || !queue)) result = await dispatch(settings, route, delivery, origin)
  // With no handlers at all, they are in the worker's program, and any event may have one.
  else if (queue && (route || !routes.handlers.size)) {
    result = await enqueue(settings, delivery, origin, Boolean(route))
  }
  if (result.reply) return result

  result.reply = sender.acknowledge?.(event)
  // The sender's own acknowledgement will do, unless the handler seems to have meant to answer.
  const lacksReply = needsReply && (!result.reply || result.returned !== undefined)
  if (lacksReply && result.outcome !== 'duplicate') settings.warnNoReply(aboutOf(delivery))
  return result
}
