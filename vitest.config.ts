import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { projects } from './vitest.workspace.ts'

export default defineConfig({
  test: {
    projects,
    // The slow files mostly wait for leases and time-outs, so more can run than there are cores.
    maxWorkers: Math.max(4, availableParallelism()),
  },
})
