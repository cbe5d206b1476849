import { createInterface } from 'node:readline'
import { misuse } from '../errors'
import { redact } from '../output'

/** Says what is about to happen, and asks. Anything but a yes is a no. */
export async function confirm(what: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    throw misuse(`This would ${what}, and there is no terminal to ask on. Pass --yes to go ahead`)
  }
  // On standard error, the question stays out of a report.
  const lines = createInterface({ input: process.stdin, output: process.stderr })
  const answer = await new Promise<string>((resolve) => {
    lines.once('close', () => resolve(''))
    lines.question(redact(`This will ${what}. Go ahead? [y/N] `), resolve)
  })
  lines.close()
  return /^y(es)?$/i.test(answer.trim())
}
