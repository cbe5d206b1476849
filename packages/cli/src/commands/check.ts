import { grade } from '../check/grade'
import { toURL } from '../input'
import { type Piece, print, printJson, printTable } from '../output'
import { toPublicUrl } from '../senders/address'
import { profileOf } from '../senders/choose'
import { readCredentials, signingKeys } from '../senders/keys'
import { dataFor, firstEvent } from '../senders/samples'

interface Options {
  sender: string
  event?: string
  data?: string
  secret?: string
  privateKey?: string
  publicUrl?: string
  json?: true
}

const COLOURS = { pass: 'green', warn: 'yellow', fail: 'red', skip: 'dim' } as const

/** `plugwire check`. It fails if any row does. */
export async function check(address: string, options: Options): Promise<boolean> {
  const profile = await profileOf(options.sender)
  const endpoint = toURL(address, 'The endpoint')
  const publicUrl = toPublicUrl(options.publicUrl)
  const event = options.event ?? firstEvent(profile)
  const data = await dataFor(profile, event, options.data)
  const keys = await signingKeys(profile, await readCredentials(options))
  const rows = await grade({ profile, keys, endpoint, publicUrl, event, data })
  const failed = rows.filter(({ result }) => result === 'fail').length
  if (options.json) {
    printJson({ ok: !failed, sender: profile.name, event, rows })
    return !failed
  }
  printTable(
    rows.flatMap(({ name, result, seen, fix }): Piece[][] => [
      [[COLOURS[result], result], name, ['dim', seen]],
      ...(fix ? [['', '', `Fix: ${fix}`]] : []),
    ]),
  )
  print(
    '\n',
    failed ? ['red', `${failed} of ${rows.length} failed.`] : ['green', 'Nothing failed.'],
  )
  return !failed
}
