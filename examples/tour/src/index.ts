// Sends good and bad deliveries to a plugin on each framework, and checks what comes back.
import { randomBytes, randomUUID } from 'node:crypto'
import type { AddressInfo } from 'node:net'
import { createReceiver, type Sender, sign } from '@plugwire/core'
import { mushi, tether } from '@plugwire/core/senders'
import { showInbox } from './inbox'
import { frameworks } from './servers'

interface Host {
  sender: Sender
  event: string
  body: (id: string) => object
}

interface Case {
  name: string
  request: RequestInit
  status: number
  handlers: string[]
}

const secret = randomBytes(32).toString('hex')

const hosts: Host[] = [
  {
    sender: tether,
    event: 'session:created',
    body: (id) => ({ moduleId: 'com.example.dice', payload: { moduleSessionId: id } }),
  },
  {
    sender: mushi,
    event: 'report.created',
    body: (id) => ({ deliveryId: id, data: { report: { id, status: 'new' } } }),
  },
]

async function casesFor({ sender, event, body }: Host): Promise<Case[]> {
  const deliver = async (ageMs = 0): Promise<RequestInit & { body: string }> => {
    const rawBody = JSON.stringify({ event, ...body(randomUUID()) })
    const headers = await sign({ sender, secret, rawBody, now: () => Date.now() - ageMs })
    return { method: 'POST', headers, body: rawBody }
  }
  const valid = await deliver()
  const tampered = await deliver()
  tampered.body = tampered.body.replace('created', 'deleted')
  return [
    { name: 'valid', request: valid, status: 200, handlers: [event] },
    { name: 'repeated', request: valid, status: 200, handlers: [] },
    { name: 'tampered', request: tampered, status: 401, handlers: [] },
    { name: 'stale', request: await deliver(600_000), status: 401, handlers: [] },
  ]
}

const rows = [['Framework', 'Sender', 'Delivery', 'Answer', 'Outcome', 'Handler ran', 'Check']]
let wrong = 0

for (const [framework, start] of Object.entries(frameworks)) {
  for (const host of hosts) {
    const ran: string[] = []
    let why = ''
    const server = await start(
      createReceiver({
        sender: host.sender,
        secret,
        on: { '*': (e) => ran.push(e.event) },
        onOutcome: ({ outcome, reason }) => {
          why = reason ?? outcome
        },
        // The refusals are expected here, and the table shows them.
        logger: { warn: () => {}, error: console.error },
      }),
    )
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`

    for (const { name, request, status, handlers } of await casesFor(host)) {
      const response = await fetch(url, { ...request, signal: AbortSignal.timeout(10_000) })
      const { error } = (await response.json()) as { error?: { code: string } }
      const handled = ran.splice(0).join()
      const isRight = response.status === status && handled === handlers.join()
      if (!isRight) wrong++
      const answer = `${response.status} ${error?.code ?? 'ok'}`
      const check = isRight ? 'pass' : 'FAIL'
      rows.push([framework, host.sender.name, name, answer, why, handled || '-', check])
    }
    server.close()
  }
}

const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
for (const row of rows) {
  console.log(
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join('  ')
      .trimEnd(),
  )
}
console.log(`\n${rows.length - 1 - wrong} of ${rows.length - 1} answers are right.`)
process.exitCode = wrong ? 1 : 0

await showInbox(secret)
