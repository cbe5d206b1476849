import { createReceiver, verify } from 'plugwire/core'
import { stripe } from 'plugwire/core/senders'
import { createDelivery, explain } from 'plugwire/core/testing'

const key = { sender: stripe, secret: 'whsec_test' }
const delivery = await createDelivery({ ...key, event: 'invoice.paid', data: { id: 'in_1' } })

await createReceiver({ ...key, on: {} })(delivery) // { status: 200, body: { ok: true } }
await verify({ ...key, ...delivery }) // { valid: true }
await explain({ ...key, ...delivery, secret: '"whsec_test"' }) // { cause: 'secret_quoted', message }
