// Tries an installed Plugwire: `node smoke.cjs <scope> import|require`.
const assert = require('node:assert/strict')
const { once } = require('node:events')
const express = require('express')

const [scope, loader] = process.argv.slice(2)
const load = (entry) =>
  loader === 'import' ? import(`${scope}/${entry}`) : require(`${scope}/${entry}`)

async function main() {
  const { createReceiver, sign } = await load('core')
  const { mushi: sender } = await load('core/senders')
  const { expressMiddleware } = await load('express')

  const handled = []
  const receiver = createReceiver({ sender, secret: 's', on: { a: (e) => handled.push(e.data) } })
  const server = express().post('/', expressMiddleware(receiver)).listen(0, '127.0.0.1')
  await once(server, 'listening')

  const body = '{"event":"a","deliveryId":"1","data":7}'
  const headers = await sign({ sender, secret: 's', rawBody: body })
  const url = `http://127.0.0.1:${server.address().port}`
  const { status } = await fetch(url, { method: 'POST', headers, body })
  server.close()
  assert.deepEqual({ status, handled }, { status: 200, handled: [7] })
  console.log(`${scope} by ${loader}: a signed delivery was handled`)

  // Netlify's sender loads jose, which has no CommonJS build.
  const key = { sender: (await load('senders')).netlify, secret: 's' }
  const { createDelivery } = await load('senders/testing')
  const delivery = await createDelivery({ ...key, event: 'deploy_created' })
  assert.equal((await createReceiver({ ...key, on: {} })(delivery)).status, 200)
  console.log(`${scope} by ${loader}: a token was verified`)

  const { definePlugin, serve } = await load('streamfox')
  const plugin = definePlugin({
    plugin: { id: 'smoke', name: 'Smoke', version: '1.0.0' },
    resources: { meta: { handler: () => ({ item: null }) } },
  })
  const served = await serve(plugin, { port: 0 })
  const page = await (await fetch(new URL('.', served.url))).text()
  await served.close()
  assert.match(page, /<h1>Smoke<\/h1>/)
  console.log(`${scope} by ${loader}: a StreamFox installer was served`)

  const connection = { create: () => ({ query: (sql) => ({ rows: [sql] }), close() {} }) }
  const plugins = [{ id: 'db', version: '1', types: ['datasource'], connection }]
  const atlas = await (await load('atlas/host')).createHost({ plugins })
  assert.deepEqual((await atlas.query('db', 'SELECT 1')).rows, ['SELECT 1 LIMIT 1001'])
  await atlas.close()
  console.log(`${scope} by ${loader}: an Atlas query was checked`)
}

main()
