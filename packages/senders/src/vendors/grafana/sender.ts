import { type DefinedSender, defineSender, PlugwireError, type Sender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { parseAnyBody, wholeBody } from '../../shared/any-body'
import { expectOptions } from '../../shared/expect-options'

/** The HMAC settings of a Grafana contact point. */
export interface GrafanaOptions {
  /** Default `X-Grafana-Alerting-Signature`. */
  signatureHeader?: string | undefined
  /** If the contact point names one. The time is then signed, and the replay window applies. */
  timestampHeader?: string | undefined
}

/** The type of {@link grafana}. */
export interface GrafanaSender extends DefinedSender {
  /** @example grafana.with({ timestampHeader: 'X-Grafana-Alerting-Timestamp' }) */
  with(options: GrafanaOptions): GrafanaSender
}

const HEADER_NAME = {
  is: "a header's name",
  test: (value: unknown) => typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(value),
}

function create(options: GrafanaOptions): GrafanaSender {
  const { signatureHeader = 'x-grafana-alerting-signature' } = options
  const timeHeader = options.timestampHeader?.toLowerCase()
  if (timeHeader === signatureHeader.toLowerCase()) {
    throw new PlugwireError('INVALID_ARGUMENT', 'signatureHeader and timestampHeader must differ')
  }
  const plain: Sender = {
    name: 'grafana',
    ...hmacInHeader({ header: signatureHeader, encoding: 'hex' }),
    parse: parseAnyBody,
    // There is no id: `groupKey` is the same for all of a group's notifications.
    readEvent: (body) => ({
      event: body.status === 'firing' || body.status === 'resolved' ? body.status : 'message',
      data: wholeBody(body),
    }),
    knownEvents: ['firing', 'resolved', 'message'],
    hasFixedEvents: true,
    apiKeyPattern: /^gl(sa|c)_/,
    deadlineMs: 30_000,
  }
  const sender = {
    ...(timeHeader ? withTimestamp(plain, timeHeader) : plain),
    with(more: GrafanaOptions): GrafanaSender {
      expectOptions('grafana.with', more, {
        signatureHeader: HEADER_NAME,
        timestampHeader: HEADER_NAME,
      })
      return create({ ...options, ...more })
    },
  }
  return defineSender(sender) as GrafanaSender
}

const withTimestamp = (plain: Sender, name: string): Sender => ({
  ...plain,
  readSignature: (header) => ({ ...plain.readSignature(header), timestamp: header(name) }),
  writeSignature: (fields) => ({ ...plain.writeSignature(fields), [name]: `${fields.timestamp}` }),
  signedPrefix: ({ timestamp }) => `${timestamp}:`,
  timestampUnit: 'seconds',
})

/** Grafana's alerts: `firing`, `resolved`, or `message` for a custom payload. `data` is the whole body. */
export const grafana: GrafanaSender = create({})
