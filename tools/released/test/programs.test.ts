// The samples in each release's docs, which are never edited.
import { spawn } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { hasRedis, startPostgres, startRedis } from '@plugwire/servers'
import { build } from 'esbuild'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { servePages, until, useBrowser } from '../../e2e/test/support/browser'
import { standIn } from '../../e2e/test/support/examples'
import { sampleProject } from '../../e2e/test/support/samples'
import { HERE, loaderOf, ROOT, releases } from '../src/paths.js'

const secret = 'a-secret-for-tests'
const SECRETS = ['PLUGWIRE', 'MUSHI_PLUGIN', 'TETHER_WEBHOOK', 'STRIPE_WEBHOOK', 'GITHUB_WEBHOOK']
const OK = '{"status":200,"body":{"ok":true}}'
const classified = (id) => ({
  sender: 'mushi',
  event: 'report.classified',
  data: { report: { id }, classification: { severity: 'critical' } },
})

/** What a program is sent, and what it must print. Any other must run to its end. */
const EXPECTED = {
  'readme-1': { delivery: classified('r'), prints: ['critical', '{"ok":true}'] },
  'receiving-1': {
    delivery: { sender: 'tether', event: 'dice:rolled', data: { d20: 20 } },
    prints: ['"body":{"critical":true}'],
  },
  'durable-1': { needsRedis: true, delivery: classified('stored'), prints: ['stored', OK] },
  'durable-2': { delivery: classified('inserted'), prints: [OK], reports: [{ id: 'inserted' }] },
  'durable-3': { needsRedis: true, delivery: classified('queued'), prints: ['queued', OK] },
  'durable-4': { prints: ['# fail 0'] },
  'atlas-1': { prints: ['SELECT count(*) FROM public.orders LIMIT 1001'] },
  'mushi-1': { comments: ['We are on it.'] },
  'openbot-1': { prints: ['HELLO'] },
  'streamfox-1': { prints: ['/manifest streamfox://127.0.0.1'] },
  'valet-1': { prints: ['You said: Where is my order?'] },
  'valet-2': { prints: ['2000'] },
}

/** A module, and the page that hosts it. */
const IN_BROWSER = ['tether-1', 'tether-2']

const newContext = useBrowser()
const postgres = await startPostgres()
const redis = hasRedis ? await startRedis() : undefined
const pool = new pg.Pool(postgres.config)
await pool.query('CREATE TABLE reports (id text)')
afterAll(() => Promise.all([pool.end().then(postgres.stop), redis?.stop()]))

describe.each(releases())('the samples of %s', (_release, folder) => {
  const files = readdirSync(join(folder, 'programs'))
  const sourceOf = (file) => readFileSync(join(folder, 'programs', file), 'utf8')
  let project = null
  beforeAll(() => {
    project = sampleProject(HERE, Object.fromEntries(files.map((file) => [file, sourceOf(file)])))
    return project.remove
  })

  it('type-check', { timeout: 120_000 }, async () => {
    expect(await project.typeCheck()).toEqual({ status: 0, output: '' })
  })

  for (const name of files.map((file) => file.replace(/\.tsx?$/, ''))) {
    if (IN_BROWSER.includes(name)) continue
    const { needsRedis, delivery, prints = [], reports = [], comments = [] } = EXPECTED[name] ?? {}

    it.runIf(hasRedis || !needsRedis)(`run: ${name}`, { timeout: 40_000 }, async () => {
      const file = join(project.folder, `${name}.js`)
      await build({ entryPoints: [join(project.folder, `${name}.ts`)], outfile: file })
      const mushi = await standIn(() => [200, { ok: true }])
      const valet = await loaderOf(ROOT)('browser/valet-testing').startValetServer({
        agentId: 'your-agent-uuid',
        reply: (text) => `You said: ${text}`,
      })
      onTestFinished(() => valet.close())
      const standIns = {
        redisPort: redis?.port,
        hosts: { 'supabase.co': mushi.url, 'valet.red': valet.url },
        token: await valet.mintToken('user'),
        delivery: delivery && { ...delivery, secret },
      }
      const child = spawn(process.execPath, [join(HERE, 'test/run-program.js'), file], {
        env: {
          ...Object.fromEntries(SECRETS.map((prefix) => [`${prefix}_SECRET`, secret])),
          MUSHI_API_KEY: 'key',
          MUSHI_PROJECT_ID: 'project',
          PGHOST: '127.0.0.1',
          PGPORT: `${postgres.port}`,
          PGUSER: 'postgres',
          STAND_INS: JSON.stringify(standIns),
        },
      })
      onTestFinished(() => child.kill())
      let output = ''
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (data) => (output += data))

      await until(() => {
        for (const text of [...prints, 'The program ran.']) expect(output).toContain(text)
      })
      expect(child.exitCode ?? 0).toBe(0)
      expect(mushi.calls.map(({ body }) => body.message)).toEqual(comments)
      expect((await pool.query('DELETE FROM reports RETURNING id')).rows).toEqual(reports)
    })
  }

  it('run: a Tether module and its host, in a browser', async () => {
    const [module, host] = await Promise.all(
      IN_BROWSER.map(async (name) => {
        const { outputFiles } = await build({
          entryPoints: [join(project.folder, `${name}.ts`)],
          bundle: true,
          format: 'esm',
          write: false,
        })
        return `<script type="module">${outputFiles[0].text}</script>`
      }),
    )
    const moduleUrl = await servePages({ '/': module })
    // An element's id is a global, which is what the host's program declares.
    const hostUrl = await servePages({
      '/': `<iframe id="iframe" src="${moduleUrl}"></iframe>${host}`,
    })
    const page = await (await newContext()).newPage()
    const logged = []
    page.on('console', (message) => logged.push(message.text()))
    await page.goto(hostUrl)
    await until(() => expect(logged.sort()).toEqual(['dice:rolled 4', 'dice:rolled {d20: 17}']))
  })
})
