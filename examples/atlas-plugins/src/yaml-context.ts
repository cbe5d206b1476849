// A context provider: it tells the agent what the tables in a folder of YAML files hold.
import { createPlugin } from '@plugwire/atlas'
import { parse } from 'yaml'
import { z } from 'zod'
import { readEntities } from './semantic'

const entity = z.object({
  table: z.string(),
  description: z.string(),
  columns: z.record(z.string(), z.string()).default({}),
})

async function describe(folder: string): Promise<string> {
  const tables = (await readEntities(folder)).map(({ name, yaml }) => {
    const { data, error } = entity.safeParse(parse(yaml))
    if (error) throw new Error(`${name}: ${z.prettifyError(error)}`)
    const columns = Object.entries(data.columns).map(([column, about]) => `- ${column}: ${about}`)
    return [`Table ${data.table}: ${data.description}`, ...columns].join('\n')
  })
  return tables.join('\n\n')
}

export const yamlContext = createPlugin({
  configSchema: z.object({ semanticRoot: z.string() }),
  create(config) {
    let text: string | undefined
    return {
      id: 'yaml-context',
      name: 'YAML context',
      types: ['context'],
      version: '1.0.0',
      config,
      contextProvider: {
        async load() {
          text ??= await describe(config.semanticRoot)
          return text
        },
        refresh() {
          text = undefined
        },
      },
    }
  },
})
