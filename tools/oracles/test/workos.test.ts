import { workos } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import { WorkOS } from '@workos-inc/node'
import { expect, it } from 'vitest'
import { changed, DATA, SECRET, verdicts } from './hmac-support'

const { webhooks } = new WorkOS('sk_test_unused')

it("signs as WorkOS's library verifies", async () => {
  const { headers, rawBody } = await createDelivery({
    sender: workos,
    secret: SECRET,
    event: 'connection.deleted',
    data: DATA,
    deliveryId: 'evt_1',
  })
  const open = (body: string) =>
    webhooks.constructEvent({
      payload: JSON.parse(body),
      sigHeader: `${headers['workos-signature']}`,
      secret: SECRET,
    })
  await expect(open(rawBody)).resolves.toMatchObject({ id: 'evt_1', event: 'connection.deleted' })
  await expect(open(changed(rawBody))).rejects.toThrow(/does not match/)
})

it("verifies what WorkOS's library signs", async () => {
  const now = Date.now()
  const headers = {
    'workos-signature': `t=${now}, v1=${await webhooks.computeSignature(now, DATA, SECRET)}`,
  }
  expect(await verdicts(workos, SECRET, headers, JSON.stringify(DATA))).toEqual([true, false])
})
