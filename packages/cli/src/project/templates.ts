/** One kind of project. */
export interface Template {
  /** The folders of `templates` that it is made of. */
  layers: readonly string[]
  dependencies: readonly (keyof typeof VERSIONS)[]
  /** What to run beside `npm start`. */
  next?: string
}

/** The ranges that new projects get. */
export const VERSIONS = {
  '@hono/node-server': '^2.1.13',
  '@types/express': '^5.0.6',
  '@types/node': '^20',
  dotenv: '^16.6.1',
  esbuild: '~0.27.7',
  express: '^5.3.0',
  fastify: '^5.12.10',
  hono: '^4',
  jose: '^6.3.1',
  tsx: '^4',
  typescript: '~5.9.3',
  zod: '^4.6.7',
}

const SEND = 'npx plugwire send report.classified --sender mushi --to http://127.0.0.1:3000/hook'
const EXPRESS = ['express', '@types/express'] as const

/** By the name that `--template` takes. */
export const TEMPLATES: Record<string, Template> = {
  express: { layers: ['webhook', 'express'], dependencies: EXPRESS, next: SEND },
  hono: { layers: ['webhook', 'hono'], dependencies: ['hono', '@hono/node-server'], next: SEND },
  fastify: { layers: ['webhook', 'fastify'], dependencies: ['fastify'], next: SEND },
  'tether-module': {
    layers: ['page', 'tether-module'],
    dependencies: [...EXPRESS, 'esbuild'],
    next: 'npx plugwire dev --sender tether --module http://127.0.0.1:3000 --to http://127.0.0.1:3000/hook',
  },
  'valet-chat': { layers: ['page', 'valet-chat'], dependencies: [...EXPRESS, 'esbuild', 'jose'] },
  streamfox: { layers: ['streamfox'], dependencies: ['hono'] },
  atlas: { layers: ['atlas'], dependencies: ['hono', 'zod'], next: 'npx plugwire plugin list' },
  openbot: {
    layers: ['openbot'],
    dependencies: [],
    next: 'npx plugwire dev --plugin src/plugin.ts',
  },
}
