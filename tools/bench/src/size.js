import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import ts from 'typescript'
import { printTable } from './measure.js'

const RECEIVER = `
  export { createReceiver } from '@plugwire/core'
  export { stripe } from '@plugwire/core/senders'
  export { honoHandler } from '@plugwire/hono'`

/** Bundles as for a Worker. */
async function bundle(contents) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url))
  const edge = { conditions: ['workerd', 'browser'], format: 'esm', tsconfigRaw: {} }
  const options = { ...edge, stdin: { contents, resolveDir }, bundle: true, minify: true }
  return (await build({ ...options, write: false })).outputFiles[0].text
}

/** Cuts out the text of every string that has words in it. */
function withoutMessages(code) {
  let rest = code
  const visit = (node) => {
    const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)
    if (isText && /\w \w/.test(node.text)) rest = rest.replace(node.getText(), '""')
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true))
  return rest
}

/** Weighs a receiver and its peers, and how much of each is sentences for people. */
export async function size() {
  const programs = {
    'Plugwire: receiver, Stripe sender, Hono adapter': RECEIVER,
    'Octokit: Webhooks and its middleware':
      "export { Webhooks, createWebMiddleware } from '@octokit/webhooks'",
    standardwebhooks: "export { Webhook } from 'standardwebhooks'",
  }
  const rows = []
  for (const [Bundle, program] of Object.entries(programs)) {
    const code = await bundle(program)
    const mute = withoutMessages(code)
    rows.push({
      Bundle,
      Bytes: gzipSync(code).length,
      'Without its messages': gzipSync(mute).length,
    })
  }
  printTable('Minified and gzipped', rows)
}
