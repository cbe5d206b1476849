import { once } from 'node:events'
import spawn from 'cross-spawn'
import { CommandError } from '../errors'

/** Runs a package manager with no shell. All that it prints goes to standard error. */
export async function run(program: string, args: readonly string[], cwd = '.'): Promise<void> {
  const child = spawn(program, args, { cwd, stdio: ['inherit', 2, 2] })
  const [status] = await once(child, 'close').catch(({ code }) => {
    throw new CommandError(1, `${program} could not be started (${code}). Is it installed?`)
  })
  if (status !== 0) throw new CommandError(1, `${program} ${args[0]} failed`)
}
