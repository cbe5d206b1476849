import { createReceiver } from 'plugwire/core'
import { mushi } from 'plugwire/core/senders'

declare function findSecret(project: string | undefined): Promise<string | undefined>

createReceiver({
  sender: mushi,
  secret: async ({ headers }) => {
    const tenant = headers['x-mushi-project']
    const secret = await findSecret(tenant)
    return secret ? { secret, tenant } : null // null answers 401
  },
  on: { '*': (e, { tenant }) => console.log(tenant, e.event) },
})
