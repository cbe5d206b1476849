import { STATUS_CODES } from 'node:http'
import { CommandError, misuse } from '../errors'
import { toURL } from '../input'
import { type Piece, print, printJson, printTable } from '../output'
import { toPublicUrl } from '../senders/address'
import { profileOf } from '../senders/choose'
import { makeDelivery } from '../senders/delivery'
import { readCredentials, signingKeys } from '../senders/keys'
import { post } from '../senders/post'
import { is2xx, isSuccess, PROFILES, SENDER_HINT } from '../senders/profiles'
import { dataFor, firstEvent } from '../senders/samples'

interface Options {
  sender?: string
  to?: string
  data?: string
  list?: true
  secret?: string
  privateKey?: string
  publicUrl?: string
  json?: true
}

async function list({ sender, json }: Options): Promise<undefined> {
  const profiles = sender ? [await profileOf(sender)] : PROFILES
  if (json) printJson(Object.fromEntries(profiles.map(({ name, samples }) => [name, samples])))
  else
    printTable(
      profiles.flatMap(({ name, samples }) =>
        Object.keys(samples).map((event): Piece[] => [['dim', name], event]),
      ),
    )
}

/** `plugwire send`. It fails unless the sender would take the answer for a success. */
export async function send(
  named: string | undefined,
  options: Options,
): Promise<boolean | undefined> {
  if (options.list) return list(options)
  if (!options.sender) throw misuse(`send needs --sender. ${SENDER_HINT}`)
  const profile = await profileOf(options.sender)
  if (!named && Object.keys(profile.samples).length)
    throw misuse(
      `send needs an event. See: plugwire send --list --sender ${profile.file ?? profile.name}`,
    )
  const event = named || firstEvent(profile)
  const data = await dataFor(profile, event, options.data)
  const endpoint = toURL(options.to ?? '', '--to')
  const publicUrl = toPublicUrl(options.publicUrl)
  const keys = await signingKeys(profile, await readCredentials(options))
  const delivery = await makeDelivery({ profile, keys, endpoint, publicUrl, event, data })

  const { status = 0, headers, body, ms, failure } = await post(endpoint, delivery)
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
    print(['yellow', `${profile.name} does not take ${status} for a success.`])
  if ([401, 403].includes(status) && profile.sender.proof?.signsUrl && !publicUrl)
    print([
      'yellow',
      `${profile.name} signs its URL. If your receiver has a publicUrl, pass it as --public-url.`,
    ])
  return ok
}
