// What every sender must do, written with nothing that only some runtimes have.
import { createReceiver, verify } from '@plugwire/core'
import {
  changeSignatures,
  createDelivery,
  createTestKeys,
  tamperWith,
} from '@plugwire/senders/testing'

/** The address that the sender is given. The receiver is behind a proxy, and sees another. */
const PUBLIC_URL = 'https://shop.example/hook'
const QUERY = '?team=a%20b&n=1'
const WORDS = 'Größe 日本語 💥'
const YEAR_MS = 365 * 86_400_000

const signsTime = (sender) =>
  Boolean(sender.timestampUnit || sender.readTimestamp || sender.proof?.signsTime)

/** Another secret of the same form. The last characters of base64 may stand for no byte. */
const otherThan = (secret) =>
  secret.replace(/[\da-z](?=[^\da-z]*(?:[\da-z][^\da-z]*){3}$)/i, (one) =>
    one === '1' ? '2' : '1',
  )

/** Whether a value has all that another has. */
const holds = (whole, part) =>
  typeof part === 'object' && part
    ? Object.entries(part).every(([key, value]) => holds(whole?.[key], value))
    : whole === part

/** Puts other scripts in the first text that has two words, as a title or a note has. */
function withWords(sample) {
  const json = JSON.stringify(sample)
  const changed = json.replace(/(?<=[a-z]) (?=[a-z])/i, ` ${WORDS} `)
  if (changed === json) throw new Error('The first sample needs a text of two words')
  return JSON.parse(changed)
}

/** What {@link conform} must give for a sender. */
export function expectedOf({ sender, covers, samples, keyPair }) {
  return {
    samples: Object.keys(samples).map((event) => `200 ${event}`),
    nonAscii: '200 whole',
    repeated: '200 200, ran 1',
    another: '200 200, ran 2',
    retried: '500 200, ran 2',
    rotated: '200, ran 1',
    tampered: covers === 'nothing' ? 'no content is signed' : '401, ran 0',
    forged: '401 401 401, ran 0',
    wrongSecret: '401, ran 0',
    wrongKey: keyPair ? '401, ran 0' : 'no key pair',
    stale: signsTime(sender) ? '401 401, ran 0' : 'no time is signed',
    wrongUrl: sender.proof?.signsUrl ? '401, ran 0' : 'no URL is signed',
    verify: true,
  }
}

/**
 * Puts one sender through every case. `serve` takes a receiver, and gives a function that sends it
 * a path, headers and a body through an adapter, and gives the status.
 */
export async function conform(simulation, serve, rsaKeys) {
  const keyPairs = simulation.keyPair?.algorithm.startsWith('RSA') ? rsaKeys : {}
  const { samples } = simulation
  const [[event, data]] = Object.entries(samples)
  const keys = await createTestKeys(simulation.sender, { privateKey: keyPairs.own })
  const { sender, secret } = keys
  const make = (options) => createDelivery({ ...keys, url: PUBLIC_URL + QUERY, event, ...options })

  // One server takes every case, and each case gets a new receiver behind it.
  let seen = []
  let failures = 0
  let current
  const open = (options) => {
    seen = []
    current = createReceiver({
      sender,
      secret,
      publicUrl: PUBLIC_URL,
      logger: { warn() {}, error() {} },
      on: {
        '*'(e) {
          seen.push(e)
          if (failures-- > 0) throw new Error('The first try fails')
        },
      },
      ...options,
    })
  }
  open()
  const post = await serve(Object.assign((request) => current(request), current))
  const send = ({ url, headers, rawBody }) =>
    post({ path: `/hook${url.slice(url.indexOf('?'))}`, headers, rawBody })
  async function run(deliveries, options) {
    open(options)
    const statuses = []
    for (const delivery of deliveries) statuses.push(await send(delivery))
    return `${statuses.join(' ')}, ran ${seen.length}`
  }

  const found = { samples: [] }
  for (const [name, sample] of Object.entries(samples)) {
    open()
    const status = await send(await make({ event: name }))
    const isWhole = seen.length === 1 && holds(seen[0].data, sample)
    found.samples.push(`${status} ${isWhole ? seen[0].event : JSON.stringify(seen)}`)
  }

  open()
  const foreign = await make({ data: withWords(data) })
  const status = await send(foreign)
  found.nonAscii = `${status} ${holds(seen[0]?.data, withWords(data)) ? 'whole' : 'changed'}`

  const genuine = await make()
  // With no id on the wire, the receiver is told to go by the body.
  const dedupe = seen[0]?.deliveryId ? undefined : 'body'
  found.repeated = await run([genuine, genuine], { dedupe })
  found.another = await run([genuine, foreign], { dedupe })
  failures = 1
  found.retried = await run([genuine, genuine])

  const stranger =
    simulation.keyPair && (await createTestKeys(simulation.sender, { privateKey: keyPairs.other }))
  const wrong = stranger && stranger.secret !== secret ? stranger.secret : otherThan(secret)
  found.rotated = await run([genuine], { secret: [wrong, secret] })
  found.wrongSecret = await run([genuine], { secret: wrong })
  found.wrongKey = stranger
    ? await run([await make({ privateKey: stranger.privateKey })])
    : 'no key pair'

  const tampered = tamperWith(simulation, genuine)
  found.tampered = tampered ? await run([tampered]) : 'no content is signed'
  const forgeries = [() => undefined, (text) => text.slice(0, -8), otherThan]
  found.forged = await run(forgeries.map((change) => changeSignatures(simulation, genuine, change)))

  const at = (skewMs) => make({ now: () => Date.now() + skewMs })
  found.stale = signsTime(sender)
    ? await run([await at(-YEAR_MS), await at(YEAR_MS)])
    : 'no time is signed'
  found.wrongUrl = sender.proof?.signsUrl
    ? await run([genuine], { publicUrl: 'https://other.example/hook' })
    : 'no URL is signed'
  found.verify = (await verify({ sender, secret, ...genuine })).valid
  return found
}
