import { test } from 'node:test'
import { memoryStore } from 'plugwire/core'
import { storeConformance } from 'plugwire/durable/conformance'

for (const { name, run } of storeConformance((times) => memoryStore(times))) test(name, run)
