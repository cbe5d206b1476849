import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

/** Gives the arguments and flags of each of a built checkout's commands. */
export function readCommands(checkout) {
  const printer = new URL('print-command.js', import.meta.url).href
  const args = ['--import', printer, join(checkout, 'dist/cli/bin.js')]
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
}

/** Writes commands as JSON, with a line for each flag. */
export const formatCommands = (commands) =>
  `${JSON.stringify(commands, null, 2).replace(/\{\s+("value".*)\s+(.*)\s+\}/g, '{ $1 $2 }')}\n`

/** Lists the ways in which a command line that a release took would be refused today. */
export const commandBreaks = (released, today) =>
  Object.entries(released).flatMap(([name, old]) =>
    today[name] ? breaksOf(old, today[name]).map((what) => `${name}: ${what}`) : `${name} is gone`,
  )

function breaksOf(old, now) {
  const breaks = []
  if (now.arguments.length < old.arguments.length) breaks.push('an argument is gone')
  if (now.arguments.some((kind, at) => kind === 'required' && old.arguments[at] !== kind)) {
    breaks.push('an argument is now required')
  }
  for (const [flag, { value }] of Object.entries(old.flags)) {
    if (!now.flags[flag]) breaks.push(`${flag} is gone`)
    else if (now.flags[flag].value !== value) breaks.push(`${flag} takes another kind of value`)
  }
  for (const [flag, { required }] of Object.entries(now.flags)) {
    if (required && !old.flags[flag]?.required) breaks.push(`${flag} is now required`)
  }
  return breaks
}
