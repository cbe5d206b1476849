#!/usr/bin/env node
import { CommanderError } from 'commander'
import { CommandError, reasonOf } from './errors'
import { printError } from './output'
import { program } from './program'

function exitCodeOf(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode ? 2 : 0
  printError(reasonOf(error), process.argv.includes('--json'))
  return error instanceof CommandError ? error.exitCode : 1
}

// A reader such as `head` may leave early.
process.stdout.on('error', () => process.exit())

try {
  await program.parseAsync()
} catch (error) {
  process.exitCode = exitCodeOf(error)
}
// A user's plugin may have left a socket or a timer open.
process.stderr.write('', () => process.stdout.write('', () => process.exit()))
