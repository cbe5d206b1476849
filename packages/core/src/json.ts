import { PlugwireError } from './errors'

/** Far deeper than any real event, and well within what recursive code can walk. */
const MAX_DEPTH = 512

/** 16 digits that start a value. Written out, since V8 then skips ahead and `{16}` does not. */
const MAY_BE_UNSAFE = /[^\w".]\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d/

/**
 * `JSON.parse`, but an integer beyond ±(2^53 − 1) becomes a string of its digits, where it would be
 * rounded. It throws on JSON that is nested more than 512 deep.
 */
export function parseJson(text: string): unknown {
  const mayBeDeep = count(text, '{') + count(text, '[') > MAX_DEPTH
  // Sheer depth is slow to parse, so a text that starts by closing nothing is measured first.
  const needsScan = MAY_BE_UNSAFE.test(text) || (mayBeDeep && /^[^\]}]{4096}/.test(text))
  const value: unknown = JSON.parse(needsScan ? quoteUnsafeIntegers(text) : text)
  if (mayBeDeep && !needsScan) expectShallow(value, MAX_DEPTH)
  return value
}

const tooDeep = (): PlugwireError =>
  new PlugwireError('INVALID_JSON', `The body is nested over ${MAX_DEPTH} deep`)

/** Walking the value takes a tenth of the time that scanning its text would. */
function expectShallow(value: unknown, levelsLeft: number): void {
  if (typeof value !== 'object' || !value) return
  if (!levelsLeft) throw tooDeep()
  if (Array.isArray(value)) for (const item of value) expectShallow(item, levelsLeft - 1)
  else
    for (const key in value) expectShallow((value as Record<string, unknown>)[key], levelsLeft - 1)
}

/** Stops counting past `MAX_DEPTH`. */
function count(text: string, character: string): number {
  let found = 0
  let at = text.indexOf(character)
  while (at >= 0 && found++ < MAX_DEPTH) at = text.indexOf(character, at + 1)
  return found
}

/** Checks the depth in the same pass. Text that is not JSON stays so. */
function quoteUnsafeIntegers(text: string): string {
  // Up to the next bracket, quotation mark or number of 16 digits, which is not a key.
  const token = /["[\]{}]|(?<=[\s:,[])-?[1-9]\d{15,}(?![\d.eE]|\s*:)/g
  let quoted = ''
  let copiedTo = 0
  let depth = 0
  while (token.test(text)) {
    const end = token.lastIndex
    const last = text[end - 1]
    if (last === '"') token.lastIndex = endOfString(text, end)
    else if (last === ']' || last === '}') depth--
    else if (last === '[' || last === '{') {
      if (++depth > MAX_DEPTH) throw tooDeep()
    } else {
      let start = end
      while (/[\d-]/.test(text[start - 1] as string)) start--
      const digits = text.slice(start, end)
      if (Number.isSafeInteger(Number(digits))) continue
      quoted += `${text.slice(copiedTo, start)}"${digits}"`
      copiedTo = end
    }
  }
  return quoted + text.slice(copiedTo)
}

/** Gives the position after the quotation mark that closes a string. */
function endOfString(text: string, from: number): number {
  for (let at = text.indexOf('"', from); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0
    while (text[at - 1 - backslashes] === '\\') backslashes++
    if (backslashes % 2 === 0) return at + 1
  }
  return text.length
}
