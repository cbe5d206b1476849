import { definePlugin } from 'plugwire/atlas'
import { jsonSchema, tool } from 'plugwire/atlas/ai'

const description = 'Announces a finding'

export default definePlugin({
  id: 'my-plugin',
  types: ['action'],
  version: '0.1.0',
  actions: [
    {
      name: 'my-plugin-announce',
      description,
      actionType: 'my-plugin:announce',
      reversible: false,
      defaultApproval: 'manual',
      requiredCredentials: [],
      tool: tool({
        description,
        inputSchema: jsonSchema<{ text: string }>({
          type: 'object',
          properties: { text: { type: 'string' } },
          required: ['text'],
        }),
        async execute({ text }) {
          console.log(text)
          return { announced: text }
        },
      }),
    },
  ],
})
