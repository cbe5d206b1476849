import type { ValetServer } from '@plugwire/browser/valet-testing'
import { Hono } from 'hono'
import { streamText } from 'hono/streaming'
import * as z from 'zod'
import { misuse, reasonOf } from '../errors'
import { NO_SECRET, toURL } from '../input'
import { toSafeJson } from '../output'
import { bodyOf } from '../page-server'
import { SENDER_NAMES } from '../senders/names'
import { hasClock, profileOf } from '../senders/profiles'
import { SAMPLES } from '../senders/samples'
import type { Agents } from './agents'
import { createDeliveries } from './deliveries'
import type { Setup, ValetFault } from './types'

/** What the page's routes work with. */
export interface ApiOptions {
  secret: string | undefined
  defaults: Setup['defaults']
  agents: Agents
  valet: ValetServer
}

const FAULTS: Record<ValetFault, (valet: ValetServer) => void> = {
  drop: (valet) => valet.dropStreams(),
  stall: (valet) => valet.stallStreams(),
  shutdown: (valet) => valet.closeStreams('shutdown'),
  expire: (valet) => valet.closeStreams('auth_expiring'),
  limit: (valet) => valet.failNext('send', { status: 429, retryAfterSeconds: 2 }),
  fail: (valet) => valet.failNext('send', { status: 500 }),
}

const text = z.string()

/** The routes behind the token. */
export function createApi({ secret, defaults, agents, valet }: ApiOptions): Hono {
  const deliveries = createDeliveries()
  const senders = SENDER_NAMES.map(profileOf).map((profile) => {
    const { name, retries } = profile
    return { name, retries, hasClock: hasClock(profile), samples: SAMPLES[name] }
  })
  const setup: Setup = {
    defaults,
    hasSecret: Boolean(secret),
    senders,
    valet: { baseUrl: valet.url, agentId: valet.agentId },
    agents: agents.listed,
  }

  return new Hono()
    .get('/setup', (c) => c.json(setup))
    .get('/deliveries', async (c) => {
      const changes = await deliveries.changes(Number(c.req.query('after')) || 0, c.req.raw.signal)
      return c.body(toSafeJson(changes), 200, { 'content-type': 'application/json' })
    })
    .post('/deliveries', async (c) => {
      const { sender, to, event, data } = await bodyOf(c, {
        sender: text,
        to: text,
        event: text,
        data: text,
      })
      if (!secret) throw misuse(NO_SECRET)
      return c.json(
        await deliveries.send(toURL(to, 'The endpoint'), {
          profile: profileOf(sender),
          secret,
          event,
          data,
        }),
      )
    })
    .post('/deliveries/:id', async (c) => {
      const { kind } = await bodyOf(c, { kind: z.enum(['replay', 'duplicate', 'tamper', 'stale']) })
      return c.json(await deliveries.resend(Number(c.req.param('id')), kind))
    })
    .get('/valet/token', async (c) => c.json(await valet.mintToken('dev-user')))
    .post('/valet/faults', async (c) => {
      const { fault } = await bodyOf(c, { fault: z.enum(Object.keys(FAULTS) as ValetFault[]) })
      FAULTS[fault](valet)
      return c.json(null)
    })
    .post('/openbot', async (c) => {
      const { event, ...where } = await bodyOf(c, {
        agentId: text,
        threadId: text,
        event: z.looseObject({ type: text }),
      })
      const run = agents.host.publish(event, {
        ...where,
        channelId: 'dev',
        signal: c.req.raw.signal,
      })
      return streamText(
        c,
        async (stream) => {
          let count = 0
          for await (const each of run) {
            count++
            await stream.writeln(toSafeJson(each))
          }
          // When a factory fails, a run has its start and end alone.
          if (count === 2) throw new Error(agents.lastFailure())
        },
        async (error, stream) =>
          void (await stream.writeln(
            toSafeJson({ type: 'error', data: { message: reasonOf(error) } }),
          )),
      )
    })
}
