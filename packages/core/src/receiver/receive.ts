import { bodyFailure } from '../body-errors'
import { parseBody } from '../parse-body'
import type { Span } from '../tracer'
import { Admitted, expectOpen } from './admit'
import { fail, type Result, succeed, type Trace } from './answer'
import { answerBatch } from './batch'
import { answerEvent } from './event'
import { answerUnsigned, answerUnverified, answerVerified } from './handshake'
import type { Settings } from './settings'
import type { Answer, ReceiverRequest } from './types'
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
    const greeting = sender.handshakes?.unverified && (await answerUnverified(settings, request))
    if (greeting) return handshake(greeting)
    if (!signature) return handshake(answerUnsigned(settings, request.rawBody, header))

    const bytes = takeBody(settings, request, admitted)
    const verdict = await verifyBody(settings, request, signature, bytes)
    admitted.release()
    const { tenant } = verdict
    trace.about = { tenant }

    const parsed = verdict.parsed ?? parseBody(sender, bytes, header)
    checkBodyTime(settings, parsed)
    const reply =
      sender.handshake?.(parsed) ??
      (verdict.sent && (await answerVerified(settings, parsed, verdict.sent)))
    if (reply) return handshake(reply)

    // What a proof parsed may have come from the URL, and then the bytes don't identify it.
    const verified = { body: verdict.parsed ? undefined : bytes, header, signature, tenant }
    const batch = sender.splitBatch?.(parsed)
    return await (batch
      ? answerBatch(settings, batch, verified, request, trace)
      : answerEvent(settings, parsed, verified, request, trace))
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
