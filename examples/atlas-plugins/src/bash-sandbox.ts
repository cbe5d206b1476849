// A sandbox: just-bash interprets the commands, and sees the semantic folder alone.
import { definePlugin } from '@plugwire/atlas'
import { Bash, OverlayFs } from 'just-bash'

export const bashSandbox = definePlugin({
  id: 'just-bash',
  name: 'just-bash',
  types: ['sandbox'],
  version: '1.0.0',
  sandbox: {
    priority: 0,
    create(semanticRoot) {
      const fs = new OverlayFs({ root: semanticRoot, mountPoint: '/semantic', readOnly: true })
      const bash = new Bash({ fs, cwd: '/semantic' })
      return { exec: (command) => bash.exec(command) }
    },
  },
  security: {
    networkIsolation: true,
    filesystemIsolation: true,
    description: 'An interpreter in the same process, and no boundary of the operating system',
  },
})
