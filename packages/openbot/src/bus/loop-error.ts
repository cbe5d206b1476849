import { OpenBotError } from '../errors'

/** The event that is too deep may be on a side branch, this far from the cycle. */
const MAX_BRANCH = 20

/** The shortest stretch that the path ends in twice, with its first step again to close it. */
function cycleOf(path: readonly string[]): string[] | undefined {
  for (let length = 1; length * 2 <= path.length; length++) {
    const isRepeat = path.slice(-length).every((type, at) => type === path.at(at - 2 * length))
    if (isRepeat) return path.slice(-length - 1)
  }
  return undefined
}

/** The error for events that nest too deeply. `path` has their types, outermost first. */
export function loopError(path: readonly string[], maxDepth: number): OpenBotError {
  let cycle: string[] | undefined
  for (let cut = 0; !cycle && cut < Math.min(MAX_BRANCH, path.length); cut++) {
    cycle = cycleOf(path.slice(0, path.length - cut))
  }
  const where = `${cycle ? 'in the cycle' : 'ending in'}: ${(cycle ?? path.slice(-10)).join(' → ')}`
  return new OpenBotError('EVENT_LOOP', `Events are nested past the depth of ${maxDepth}, ${where}`)
}

/** The error for a run with too many events. `path` ends in the first that had no room. */
export function floodError(path: readonly string[], maxEvents: number): OpenBotError {
  const message = `The run has more than ${maxEvents} events, ending in: ${path.slice(-10).join(' → ')}. If that is meant, raise maxEvents`
  return new OpenBotError('EVENT_LOOP', message)
}
