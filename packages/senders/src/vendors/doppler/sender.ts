import { type DefinedSender, defineSender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { parseAnyBody, wholeBody } from '../../shared/any-body'

/** A custom payload may have a `type` of its own. Doppler's are like `config.secrets.update`. */
const isDopplerType = (type: unknown): boolean =>
  typeof type === 'string' && /^\w+\.[\w.]+$/.test(type)

/** Doppler's webhooks. `data` is the whole body, and a custom payload is a `message`. */
export const doppler: DefinedSender = defineSender({
  name: 'doppler',
  ...hmacInHeader({ header: 'x-doppler-signature', label: 'sha256=', encoding: 'hex' }),
  parse: parseAnyBody,
  readEvent: (body) => ({
    event: isDopplerType(body.type) ? body.type : 'message',
    data: wholeBody(body),
  }),
  apiKeyPattern: /^dp\.[a-z]+\./,
})
