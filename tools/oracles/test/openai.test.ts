import { openai } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import OpenAI from 'openai'
import { expect, it } from 'vitest'
import { changed, DATA, SECRET, WHSEC } from './hmac-support'

const { webhooks } = new OpenAI({ apiKey: 'unused' })

it.each([WHSEC, WHSEC.slice('whsec_'.length), SECRET])(
  "signs as OpenAI's library verifies, with %s",
  async (secret) => {
    const event = 'response.completed'
    const { headers, rawBody } = await createDelivery({ sender: openai, secret, event, data: DATA })
    await expect(webhooks.unwrap(rawBody, headers, secret)).resolves.toMatchObject({
      type: event,
      data: DATA,
    })
    await expect(webhooks.unwrap(changed(rawBody), headers, secret)).rejects.toThrow(
      /does not match/,
    )
  },
)
