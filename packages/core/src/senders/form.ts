import { parseJson } from '../json'

/** Parses a JSON body, or a form, where a `payload` field holds the JSON. */
export function parseJsonOrForm(text: string): unknown {
  // The content type is unsigned, so the signed text decides.
  if (!/^[\w%.-]+=/.test(text)) return parseJson(text)
  const form = Object.fromEntries(new URLSearchParams(text))
  return form.payload === undefined ? form : parseJson(form.payload)
}
