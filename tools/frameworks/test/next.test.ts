import { join } from 'node:path'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { expectAdvice, itReceives } from './support/deliveries'
import { run, startServer, useServer } from './support/programs'
import { changed, PACKAGE, RECIPES, recipes } from './support/recipes'

const NEXT = join(PACKAGE, 'node_modules/next/dist/bin/next')
const START = [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0']

const app = useServer(
  {
    ...recipes('app/hook/route.ts', 'pages/api/hook.ts'),
    'pages/api/parsed.ts': changed('pages/api/hook.ts', ['export const config', '// ']),
    'app/read/route.ts': changed('app/hook/route.ts', [
      'fetchHandler(receiver)',
      '(request: Request) => request.json().then(() => fetchHandler(receiver)(request))',
    ]),
    // Next copies the body of a request that goes through its proxy, and swaps the stream.
    'pages/api/proxied.ts': RECIPES['pages/api/hook.ts'],
    'proxy.ts': "export default () => {}\nexport const config = { matcher: '/api/proxied' }",
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "skipLibCheck": true } }',
    'next.config.js': 'export default { experimental: { cpus: 1 } }',
  },
  {
    async start(folder) {
      // No secret is set for the build.
      const { status, output } = await run(folder, [NEXT, 'build']).ended
      expect(status, output).toBe(0)
      return { folder, ...(await startServer(folder, START)) }
    },
  },
)

const at = (path, server = app) => ({ url: new URL(path, server.url), log: server.log })

describe.each([
  ['the App Router', '/hook'],
  ['the Pages Router', '/api/hook'],
  ['the Pages Router behind proxy.ts', '/api/proxied'],
])('%s', (_name, path) => {
  const route = {}
  beforeAll(() => {
    Object.assign(route, at(path))
  })
  itReceives(route)
})

it('tells a Pages route to turn off the body parser', () =>
  expectAdvice(at('/api/parsed'), /Next\.js .* config = \{ api: \{ bodyParser: false \} \}/))

it('tells an App route that read the body to read a clone', () =>
  expectAdvice(at('/read'), /request\.clone\(\)/))

it('says so if the secret is still missing when the app runs', async () => {
  const server = await startServer(app.folder, START, { env: { STRIPE_WEBHOOK_SECRET: undefined } })
  onTestFinished(server.stop)
  await expectAdvice(at('/hook', server), /The stripe secret is missing/)
})
