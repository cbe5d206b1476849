import { describe, expect, it, vi } from 'vitest'
import { github, mushi, stripe } from '../../src/senders'
import { isSlip } from '../../src/spelling'
import { createDelivery } from '../../src/testing'
import { SECRET, setUp } from '../support'

const deliver = async (receiver, sender, event) =>
  receiver(await createDelivery({ sender, secret: SECRET, event }))
const schema = (value) => ({ '~standard': { validate: () => ({ value }) } })
const warnings = ({ warn }) => warn.mock.calls.map(([, message]) => message)

describe('patterns', () => {
  it.each([
    ['invoice.paid', 'invoice.paid'],
    ['invoice.created', 'invoice.*'],
    ['invoice.payment.failed', 'invoice.payment.*'],
    ['customer.deleted', '*.deleted'],
    ['a.b.c.d', 'a.*.d'],
    ['a.d', '*'],
    ['invoiceitem.created', '*'],
    ['invoice', '*'],
  ])('give %s to %s', async (event, key) => {
    const ran = []
    const keys = ['*', 'invoice.*', 'invoice.payment.*', '*.deleted', 'a.*.d', 'invoice.paid']
    const on = Object.fromEntries(keys.map((one) => [one, () => ran.push(one)]))
    await deliver(setUp({ sender: stripe, on }).receiver, stripe, event)
    expect(ran).toEqual([key])
  })

  it("come after a sender's broader name", async () => {
    const on = { 'issues.*': vi.fn(), issues: vi.fn() }
    await deliver(setUp({ sender: github, on }).receiver, github, 'issues.opened')
    expect([on.issues.mock.calls.length, on['issues.*'].mock.calls.length]).toEqual([1, 0])
  })

  it('pick schemas too', async () => {
    const schemas = { 'invoice.*': schema('checked') }
    const { receiver, handler } = setUp({ sender: stripe, schemas })
    await deliver(receiver, stripe, 'invoice.paid')
    expect(handler.mock.calls[0][0].data).toBe('checked')
  })
})

describe('a misspelling', () => {
  it.each([
    ['timeoutMS', 'timeoutMs'],
    ['timeout', 'timeoutMs'],
    ['tolerance', 'toleranceSeconds'],
    ['schema', 'schemas'],
    ['maxBodySize', 'maxBodyBytes'],
    ['dedup', 'dedupe'],
  ])('of an option is named at start-up: %s', (written, meant) => {
    expect(warnings(setUp({ [written]: 1 }).logger)).toEqual([
      `The option ${written} is unknown, and ignored. Did you mean ${meant}?`,
    ])
  })

  it('is named at start-up if the sender lists its events', () => {
    const { logger } = setUp({ sender: mushi, on: { 'report.clasified': () => {} } })
    expect(warnings(logger)).toEqual([
      `on['report.clasified'] may be misspelt. Did you mean "report.classified"?`,
    ])
  })

  it.each([
    ['invoice.payed', 'invoice.paid'],
    ['invoice_paid', 'invoice.paid'],
    ['Invoice.Paid', 'invoice.paid'],
    ['invioce.*', 'invoice.*'],
    ['invoices.*', 'invoice.*'],
    ['invoice', 'invoice.*'],
  ])('such as %s is otherwise named once, when the event comes', async (key, meant) => {
    const { receiver, logger } = setUp({ sender: stripe, on: { [key]: () => {}, '*': () => {} } })
    for (const event of ['invoice.paid', 'invoice.paid', 'charge.failed']) {
      await deliver(receiver, stripe, event)
    }
    expect(warnings(logger)).toEqual([`on['${key}'] may be misspelt. Did you mean "${meant}"?`])
  })

  it("of a sender's broader name is named too", async () => {
    const { receiver, logger } = setUp({ sender: github, on: { issue: () => {} } })
    await deliver(receiver, github, 'issues.opened')
    expect(warnings(logger)).toEqual([`on['issue'] may be misspelt. Did you mean "issues"?`])
  })

  it.each(['a.b,a.c', 'a.b|a.c', 'a.{b,c}', '.*'])(
    'that makes %s a key is named at start-up',
    (key) => {
      expect(warnings(setUp({ on: { [key]: () => {} } }).logger)).toEqual([
        expect.stringContaining(key),
      ])
    },
  )

  it("in schemas is compared with the handlers' names", () => {
    const options = { schemas: { 'dice:roled': schema() }, on: { 'dice:rolled': () => {} } }
    expect(warnings(setUp(options).logger)).toEqual([
      `schemas['dice:roled'] may be misspelt. Did you mean "dice:rolled"?`,
    ])
  })

  it.each([
    ['issues.labeled', 'issues.unlabeled'],
    ['issues.opened', 'issues.reopened'],
    ['invoice.created', 'invoice.updated'],
    ['customer.created', 'customer.deleted'],
    ['push', 'ping'],
  ])('is not suspected between %s and %s', (one, other) => {
    expect([isSlip(one, other), isSlip(other, one)]).toEqual([false, false])
  })
})
