import { createPlugin } from 'plugwire/atlas'
import { z } from 'zod'

/** Tells the agent what your team's words mean. */
export const glossary = createPlugin({
  configSchema: z.object({ terms: z.record(z.string(), z.string()) }),
  create: (config) => ({
    id: 'glossary',
    name: 'Glossary',
    types: ['context'],
    version: '0.1.0',
    config,
    contextProvider: {
      load: async () =>
        Object.entries(config.terms)
          .map(([term, meaning]) => `${term}: ${meaning}`)
          .join('\n'),
    },
  }),
})
