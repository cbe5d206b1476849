import { createHash } from 'node:crypto'
import * as octokit from '@octokit/webhooks-methods'
import { sign } from '@plugwire/core'
import { standardWebhooks, stripe, tether } from '@plugwire/core/senders'
import { verifyTetherWebhook } from '@plugwire/core/tether'
import { Webhook } from 'standardwebhooks'
import Stripe from 'stripe'
import { interleave, median, printTable, ratio, timed } from './measure.js'
import { payload, SECRET as secret } from './payload.js'

/** Each starts from the bytes, as a server does, and ends with the parsed event. */
async function contenders(rawBody) {
  const [ours, theirs, standard] = await Promise.all(
    [tether, stripe, standardWebhooks].map((sender) => sign({ sender, secret, rawBody })),
  )
  const github = await octokit.sign(secret, `${rawBody}`)
  const webhook = new Webhook(secret)
  return {
    Floor: () => createHash('sha256').update(rawBody).digest() && JSON.parse(rawBody.toString()),
    Plugwire: () => verifyTetherWebhook({ headers: ours, rawBody, secret }).valid,
    async Octokit() {
      const text = rawBody.toString()
      return (await octokit.verify(secret, text, github)) && JSON.parse(text)
    },
    Stripe: () => Stripe.webhooks.constructEvent(rawBody, theirs['stripe-signature'], secret),
    standardwebhooks: () => webhook.verify(rawBody, standard),
  }
}

/** Times verifying and parsing one body, beside the peers and the floor. */
export async function verify() {
  const rows = []
  for (const [Body, bytes] of Object.entries({ '1 KB': 1000, '20 KB': 20_000, '1 MB': 1e6 })) {
    const all = Object.entries(await contenders(Buffer.from(payload(bytes))))
    const { Floor, ...rest } = await interleave(
      Object.fromEntries(all.map(([name, work]) => [name, timed(work)])),
      15,
    )
    const cells = Object.entries(rest).map(([name, samples]) => [
      name,
      ratio(samples, Floor).toFixed(2),
    ])
    rows.push({ Body, Floor: `${median(Floor).toFixed(1)} µs`, ...Object.fromEntries(cells) })
  }
  printTable('Verify and parse: time over the floor (lower is better)', rows)
}
