import { grade } from '../check/grade'
import { requireSecret, toURL } from '../input'
import { type Piece, print, printJson, printTable } from '../output'
import { profileOf } from '../senders/profiles'
import { dataFor, SAMPLES } from '../senders/samples'

interface Options {
  sender: string
  event?: string
  data?: string
  secret?: string
  json?: true
}

const COLOURS = { pass: 'green', warn: 'yellow', fail: 'red', skip: 'dim' } as const

/** `plugwire check`. It fails if any row does. */
export async function check(address: string, options: Options): Promise<boolean> {
  const profile = profileOf(options.sender)
  const url = toURL(address, 'The endpoint')
  const event = options.event ?? `${Object.keys(SAMPLES[profile.name])[0]}`
  const data = await dataFor(profile.name, event, options.data)
  const rows = await grade(url, {
    profile,
    event,
    data,
    secret: await requireSecret(options.secret),
  })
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
