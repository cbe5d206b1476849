#!/usr/bin/env node
import { CommanderError } from 'commander'
import { CommandError, reasonOf } from './errors'
import { printError, printJson } from './output'
import { program, withoutValues } from './program'

const isJson = process.argv.includes('--json')

/** A user's plugin may have left a socket or a timer open. */
function exit(): void {
  process.stderr.write('', () => process.stdout.write('', () => process.exit()))
}

function fail(error: unknown): void {
  let message = reasonOf(error)
  if (error instanceof CommanderError) {
    // Commander has printed its own message.
    process.exitCode = error.exitCode ? 2 : 0
    message = withoutValues(message)
  } else {
    process.exitCode = error instanceof CommandError ? error.exitCode : 1
    printError(message)
  }
  if (isJson && process.exitCode) printJson({ ok: false, error: message })
  exit()
}

// A reader such as `head` may leave early.
process.stdout.on('error', () => process.exit())
// A user's config or plugin runs in this process.
process.on('uncaughtException', fail)
process.once('beforeExit', () => fail('Your code is waiting for a promise that can never settle'))

program.parseAsync().then(exit, fail)
