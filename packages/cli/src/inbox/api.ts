import { randomUUID } from 'node:crypto'
import type { InboxFilter } from '@plugwire/durable/inbox'
import { type Context, Hono } from 'hono'
import * as z from 'zod'
import { misuse } from '../errors'
import { toSafeJson } from '../output'
import { bodyOf } from '../page-server'
import { ActivityCache } from './activity'
import { applyIfMatching, findIds } from './bulk'
import { toBulkFilter, toFilter } from './filter'
import type { Plan, Source, Summary } from './types'
import { describe } from './words'

const PAGE_SIZE = 50
/** Enough for several tabs. A plan may hold very many ids. */
const MAX_PLANS = 5

const text = z.string().optional()
const FILTER = { status: text, event: text, deliveryId: text, since: text }

const reply = (c: Context, value: unknown): Response =>
  c.body(toSafeJson(value), 200, { 'content-type': 'application/json' })

/** The routes of the inbox's page, behind the token. */
export function createApi(source: Source): Hono {
  const { inbox, label } = source
  const activity = new ActivityCache(inbox)
  const plans = new Map<string, { ids: string[]; filter: InboxFilter }>()

  return new Hono()
    .get('/summary', async (c) =>
      reply(c, { label, counts: await inbox.counts() } satisfies Summary),
    )
    .get('/activity', async (c) => reply(c, await activity.read()))
    .get('/deliveries', async (c) => {
      const query = c.req.query()
      const cursor = query.cursor || undefined
      return reply(c, await inbox.list({ ...toFilter(query), limit: PAGE_SIZE, cursor }))
    })
    .get('/delivery', async (c) => reply(c, (await inbox.get(c.req.query('id') ?? '')) ?? null))
    .post('/replay', async (c) => {
      await inbox.replay((await bodyOf(c, { id: z.string() })).id)
      activity.expire()
      return reply(c, null)
    })
    .post('/plans', async (c) => {
      const filter = toBulkFilter('replay', await bodyOf(c, FILTER))
      const ids = await findIds(inbox, filter)
      const id = randomUUID()
      plans.set(id, { ids, filter })
      for (const old of [...plans.keys()].slice(0, -MAX_PLANS)) plans.delete(old)
      const count = ids.length
      return reply(c, { id, count, description: describe(count, filter) } satisfies Plan)
    })
    .post('/plans/:id', async (c) => {
      const plan = plans.get(c.req.param('id'))
      if (!plan) throw misuse('That count is out of date. Close this, and replay again')
      plans.delete(c.req.param('id'))
      const outcome = await applyIfMatching(source, 'replay', plan.ids, plan.filter)
      activity.expire()
      return reply(c, outcome)
    })
}
