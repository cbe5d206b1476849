import process from 'node:process'
import { run } from './scenario.js'

const { bun, deno, node } = process.versions
const runtime = bun ? 'Bun' : deno ? 'Deno' : `Node ${Number.parseInt(node, 10)}`
console.log(JSON.stringify({ runtime, results: await run(JSON.parse(process.argv[2])) }))
