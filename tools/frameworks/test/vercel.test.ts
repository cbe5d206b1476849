import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { delivery, expectAdvice, expectHandled, hmac, itReceives, send } from './support/deliveries'
import { compile, startServer, useServer } from './support/programs'
import { PACKAGE, recipes } from './support/recipes'

// This is what `vercel dev` runs for a function. It adds the helpers that replay the body.
const DEV_SERVER = join(PACKAGE, 'node_modules/@vercel/node/dist/dev-server.mjs')

async function start(folder) {
  await compile(folder)
  return startServer(folder, [DEV_SERVER], { env: { VERCEL_DEV_ENTRYPOINT: 'main.js' } })
}

describe('a Node function', () => {
  const main = `
    import { createReceiver } from 'plugwire/core'
    import { nodeHandler } from 'plugwire/core/node'
    import { slack } from 'plugwire/core/senders'
    import hook from './api/hook'

    const on = { '/pay': (e) => console.log('Paid:', e.data.text) }
    const command = nodeHandler(createReceiver({ sender: slack, secret: process.env.STRIPE_WEBHOOK_SECRET, on }))

    export default async (req, res) => {
      if ('command' in req.query) return command(req, res)
      if ('peek' in req.query) console.log(req.body.type)
      if ('drain' in req.query) await new Promise((done) => req.on('data', () => {}).on('end', done))
      return hook(req, res)
    }`
  const server = useServer({ ...recipes('api/hook.ts'), 'main.ts': main }, { start })
  const at = (query) => ({ ...server, url: `${server.url}?${query}` })

  itReceives(server)

  it.each([null, 'text/plain', 'application/octet-stream', 'application/cloudevents+json'])(
    'takes the content type %s',
    (type) => expectHandled(server, delivery({ type })),
  )

  it('takes a form, and refuses a tampered one', async () => {
    const body = 'command=%2fpay&text=Gr%c3%b6%c3%9fe+%F0%9F%92%A5%20form&&team_id=T1'
    const time = `${Math.floor(Date.now() / 1000)}`
    const headers = {
      'content-type': 'application/x-www-form-urlencoded',
      'x-slack-request-timestamp': time,
      'x-slack-signature': `v0=${hmac(`v0:${time}:${body}`)}`,
    }
    await expectHandled(at('command'), { headers, body, invoice: 'Größe 💥 form' })
    expect(await send(at('command'), { headers, body: `${body}2` })).toBe('401 BAD_SIGNATURE')
  })

  it('works after other code has used req.body', () => expectHandled(at('peek')))

  it("gives Vercel's advice, and not Next's, if other code read the stream", async () => {
    await expectAdvice(at('drain'), /Have it use req\.body/)
    expect(server.log()).not.toContain('Next.js')
  })
})

describe('a function that exports POST', () => {
  const main = "export { POST } from './app/hook/route'"
  itReceives(useServer({ ...recipes('app/hook/route.ts'), 'main.ts': main }, { start }))
})
