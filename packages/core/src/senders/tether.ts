import { type DefinedSender, defineSender } from '../sender'
import { parseSignatureList } from '../signature/fields'
import type { Envelope } from './envelope'

/** The events that Tether documents. Any other name can be handled, with `unknown` data. */
export interface TetherEvents {
  'session:created': { moduleSessionId: string; lobbyId: string; participants: unknown[] }
}

/** What every Tether event carries. */
export interface TetherEnvelope {
  deliveryId: string
  moduleId: string
}

/**
 * Tether's module webhooks. Tether publishes the header names and the algorithm. The signed
 * bytes, the encoding, the time unit and the body's keys are assumptions; spread this value into
 * `defineSender` to replace one.
 */
export const tether: DefinedSender<TetherEvents, TetherEnvelope> = /* @__PURE__ */ defineSender({
  name: 'tether',
  readSignature: (header) => ({
    signatures: parseSignatureList(header('x-tether-signature'), /^sha256=/i),
    timestamp: header('x-tether-timestamp'),
  }),
  writeSignature: ({ signature, timestamp }) => ({
    'x-tether-signature': `sha256=${signature}`,
    'x-tether-timestamp': `${timestamp}`,
  }),
  signedPrefix: ({ timestamp }) => `${timestamp}.`,
  encoding: 'hex',
  timestampUnit: 'seconds',
  readEvent: (body) => ({ event: body.event, data: body.payload, moduleId: body.moduleId }),
  // Tether sends no id, and the tuple that it suggests would merge two events of one name that
  // fall in the same second.
  dedupe: 'body',
  keepsTimestamp: true,
  knownEvents: ['session:created'],
})

/** See {@link Envelope}. */
export const tetherEnvelope: Envelope = ({ event, data }) => ({
  body: { event, payload: data, moduleId: 'com.example.module' },
})
