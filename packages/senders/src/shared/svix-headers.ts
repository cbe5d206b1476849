import type { Sender } from '@plugwire/core'

/** Writes a Standard Webhooks signature under the names that Svix uses. */
export const writeSvixHeaders: Sender['writeSignature'] = ({ id, timestamp, signature }) => ({
  'svix-id': `${id}`,
  'svix-timestamp': `${timestamp}`,
  'svix-signature': `v1,${signature}`,
})
