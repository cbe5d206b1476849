import type { TestDelivery } from '@plugwire/senders/testing'
import { isJson, prettyPrint, withField } from '../senders/body'
import { type Draft, makeDelivery } from '../senders/delivery'
import { tampered, unlessValid, withSignatures } from '../senders/forge'
import { hasClock, wrongByMs } from '../senders/profiles'

/** One request that an endpoint must accept or refuse. */
export interface Probe {
  name: string
  isGenuine: boolean
  /** Gives the request, or why there is none for this sender. */
  make(draft: Draft): Promise<TestDelivery | string>
  /** For the wrong verdict. */
  fix: string
}

const RAW_BYTES = 'Verify the raw bytes of the body, before any parser'

const skewed =
  (direction: 1 | -1): Probe['make'] =>
  async (draft) =>
    hasClock(draft.profile)
      ? unlessValid(
          draft,
          await makeDelivery(draft, { skewMs: direction * wrongByMs(draft.profile) }),
        )
      : `${draft.profile.name} signs no time`

/** Goes between two words of the payload if it has any, since a strict schema refuses a new field. */
async function nonAscii(draft: Draft): Promise<TestDelivery | string> {
  const words = 'Café 日本語 🎉'
  const data = draft.data.replace(/(?<=[a-z>]) (?=\w[^"]{0,200}"\s*[,\]}])/, ` ${words} `)
  if (data !== draft.data) return makeDelivery({ ...draft, data })
  const { rawBody } = await makeDelivery(draft)
  if (withField(rawBody, 'note', words) === rawBody) return 'The payload has no place for text'
  return makeDelivery(draft, { rewrite: (body) => withField(body, 'note', words) })
}

async function prettyPrinted(draft: Draft): Promise<TestDelivery | string> {
  if (!isJson((await makeDelivery(draft)).rawBody)) return 'This event is not a JSON object or list'
  const made = await makeDelivery(draft, { rewrite: prettyPrint })
  // A sender that signs inside the body writes it again, and its signature covers no spacing.
  return { ...made, rawBody: prettyPrint(made.rawBody) }
}

/** A plain token may be short, and some of it must be left. */
const truncate = (signature: string): string =>
  signature.slice(0, -Math.min(20, Math.ceil(signature.length / 2)))

/** In the order of the report. */
export const PROBES: readonly Probe[] = [
  {
    name: 'valid',
    isGenuine: true,
    make: makeDelivery,
    fix: "Check the URL, the sender and the secret, and read your server's log",
  },
  {
    name: 'tampered',
    isGenuine: false,
    make: tampered,
    fix: 'Compute the signature over all that the sender signs, and answer 401 if it differs',
  },
  {
    name: 'unsigned',
    isGenuine: false,
    make: (draft) => withSignatures(draft, () => undefined),
    fix: 'Answer 401 when the signature is missing',
  },
  {
    name: 'stale',
    isGenuine: false,
    make: skewed(-1),
    fix: "Refuse a signed time that is older than the sender's window, or a captured request works for ever",
  },
  {
    name: 'future',
    isGenuine: false,
    make: skewed(1),
    fix: 'Bound the difference from your clock in both directions',
  },
  {
    name: 'truncated',
    isGenuine: false,
    make: (draft) => withSignatures(draft, truncate),
    fix: 'Compare the lengths, then the whole signature in constant time, and answer 401',
  },
  {
    name: 'non-ascii',
    isGenuine: true,
    make: nonAscii,
    fix: `${RAW_BYTES} or decoder`,
  },
  {
    name: 'pretty-printed',
    isGenuine: true,
    make: prettyPrinted,
    fix: `${RAW_BYTES}, and not JSON that was written again`,
  },
]
