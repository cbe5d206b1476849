import { sign } from '@plugwire/core'
import { qstash } from '@plugwire/senders'
import { Receiver } from '@upstash/qstash'
import { expect, it } from 'vitest'

const url = 'https://shop.example/jobs?a=b%20c'
const keys = { currentSigningKey: 'sig_current', nextSigningKey: 'sig_next' }

it.each(Object.values(keys))("signs with %s as QStash's library verifies", async (secret) => {
  const body = 'Größe 💥'
  const headers = await sign({ sender: qstash, secret, url, rawBody: body })
  const request = { signature: headers['upstash-signature'], body, url }
  const receiver = new Receiver({ ...keys, devMode: false })
  await expect(receiver.verify(request)).resolves.toBe(true)
  await expect(receiver.verify({ ...request, body: `${body} ` })).rejects.toThrow('body hash')
  await expect(receiver.verify({ ...request, url: `${url}d` })).rejects.toThrow('invalid subject')
})
