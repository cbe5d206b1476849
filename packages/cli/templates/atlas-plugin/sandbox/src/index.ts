import { readdir } from 'node:fs/promises'
import { definePlugin } from 'plugwire/atlas'

export default definePlugin({
  id: 'my-plugin',
  types: ['sandbox'],
  version: '0.1.0',
  sandbox: {
    // It knows `ls` alone. Pass commands to something that isolates them, and never to a shell here.
    create: (semanticRoot) => ({
      exec: async (command) =>
        command === 'ls'
          ? { stdout: (await readdir(semanticRoot)).join('\n'), stderr: '', exitCode: 0 }
          : { stdout: '', stderr: 'command not found', exitCode: 127 },
    }),
  },
})
