import { misuse, nearest, unknown } from '../errors'
import { nameOf, parseJson, readText } from '../input'
import { warn } from '../output'
import type { Profile } from './profiles'

/** The event to send when none is named. */
export const firstEvent = ({ samples }: Profile): string => Object.keys(samples)[0] ?? 'message'

/** The JSON to send for an event: the file's, else the sample. */
export async function dataFor(
  { name, sender, samples, caveat }: Profile,
  event: string,
  file: string | undefined,
): Promise<string> {
  const names = Object.keys(samples)
  if (file === undefined) {
    if (names.includes(event)) return JSON.stringify(samples[event] ?? {})
    if (!names.length)
      throw misuse(`${name} has no samples. Pass --data, or export a simulation that has some`)
    throw unknown(`${name} sample`, event, names, 'For another event, pass --data.')
  }
  const warning = caveat?.(event)
  if (warning) warn(warning)
  if (sender.hasFixedEvents && !sender.knownEvents?.includes(event)) {
    warn(`${name} has no event ${event}. Its events are: ${sender.knownEvents?.join(', ')}`)
  }
  const near = nearest(event, names)
  if (near && near !== event) warn(`Sending ${event}, which has no sample. Did you mean ${near}?`)
  const text = await readText(file)
  parseJson(text, nameOf(file))
  return text
}
