import { STATUS_CODES } from 'node:http'
import { CommandError, misuse } from '../errors'
import { requireSecret, toURL } from '../input'
import { type Piece, print, printJson, printTable } from '../output'
import { makeDelivery } from '../senders/delivery'
import { SENDER_NAMES } from '../senders/names'
import { post } from '../senders/post'
import { is2xx, isSuccess, profileOf } from '../senders/profiles'
import { dataFor, SAMPLES } from '../senders/samples'

interface Options {
  sender?: string
  to?: string
  data?: string
  list?: true
  secret?: string
  json?: true
}

function list({ sender, json }: Options): void {
  const senders = sender ? [profileOf(sender).name] : SENDER_NAMES
  if (json) printJson(Object.fromEntries(senders.map((name) => [name, SAMPLES[name]])))
  else
    printTable(
      senders.flatMap((name) =>
        Object.keys(SAMPLES[name]).map((event): Piece[] => [['dim', name], event]),
      ),
    )
}

/** `plugwire send`. It fails unless the sender would take the answer for a success. */
export async function send(
  event: string | undefined,
  options: Options,
): Promise<boolean | undefined> {
  if (options.list) return void list(options)
  if (!options.sender) throw misuse(`send needs --sender: ${SENDER_NAMES.join(', ')}`)
  const profile = profileOf(options.sender)
  if (!event)
    throw misuse(`send needs an event. See: plugwire send --list --sender ${profile.name}`)
  const data = await dataFor(profile.name, event, options.data)
  const url = toURL(options.to ?? '', '--to')
  const secret = await requireSecret(options.secret)

  const {
    status = 0,
    headers,
    body,
    ms,
    failure,
  } = await post(url, await makeDelivery({ profile, secret, event, data }))
  if (failure) throw new CommandError(1, failure.message)
  const { deadlineMs = Infinity } = profile.sender
  const late = ms > deadlineMs
  const ok = isSuccess(profile, status) && !late
  if (options.json) {
    printJson({ ok, sender: profile.name, event, status, ms, late, headers, body })
    return ok
  }
  print([ok ? 'green' : 'red', `${status} ${STATUS_CODES[status] ?? ''}`], ['dim', ` in ${ms} ms`])
  if (body) print(body.trimEnd())
  if (late) print(['yellow', `${profile.name} would have given up after ${deadlineMs / 1000} s.`])
  if (is2xx(status) && !isSuccess(profile, status))
    print(['yellow', `${profile.name} takes 200 alone for a success.`])
  return ok
}
