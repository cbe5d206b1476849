import type { TestDelivery } from '@plugwire/core/testing'
import {
  type Draft,
  HOUR_MS,
  makeDelivery,
  prettyPrint,
  withField,
  withSignatures,
} from '../senders/delivery'
import { hasClock } from '../senders/profiles'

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
  (skewMs: number): Probe['make'] =>
  async (draft) =>
    hasClock(draft.profile)
      ? makeDelivery(draft, { skewMs })
      : `${draft.profile.name} signs no time`

/** The usual body with the signature of another, so that nothing but the signature can fail it. */
async function tampered(draft: Draft): Promise<TestDelivery> {
  let rawBody = ''
  const { headers } = await makeDelivery(draft, {
    rewrite(body) {
      rawBody = body
      return withField(body, 'removed', 'yes')
    },
  })
  return { headers, rawBody }
}

/** Goes between two words of the payload if it has any, since a strict schema refuses a new field. */
function nonAscii(draft: Draft): Promise<TestDelivery> {
  const words = 'Café 日本語 🎉'
  const data = draft.data.replace(/(?<=[a-z>]) (?=\w[^"]{0,200}"\s*[,\]}])/, ` ${words} `)
  return data === draft.data
    ? makeDelivery(draft, { rewrite: (body) => withField(body, 'note', words) })
    : makeDelivery({ ...draft, data })
}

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
    fix: 'Compute the signature over the whole body, and answer 401 if it differs',
  },
  {
    name: 'unsigned',
    isGenuine: false,
    make: async (draft) => withSignatures(await makeDelivery(draft), () => undefined),
    fix: 'Answer 401 when the signature header is missing',
  },
  {
    name: 'stale',
    isGenuine: false,
    make: skewed(-HOUR_MS),
    fix: 'Refuse a signed time that is over 5 minutes old, or a captured request works for ever',
  },
  {
    name: 'future',
    isGenuine: false,
    make: skewed(HOUR_MS),
    fix: 'Bound the difference from your clock in both directions',
  },
  {
    name: 'truncated',
    isGenuine: false,
    make: async (draft) =>
      withSignatures(await makeDelivery(draft), (value) => value.slice(0, -20)),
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
    async make(draft) {
      const { rawBody } = await makeDelivery(draft)
      return rawBody.startsWith('{')
        ? makeDelivery(draft, { rewrite: prettyPrint })
        : 'This event is a form'
    },
    fix: `${RAW_BYTES}, and not JSON that was written again`,
  },
]
