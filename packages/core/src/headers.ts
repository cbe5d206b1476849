/** Request headers: a `Headers`, or a plain record with names in any letter case. */
export type HeadersInput =
  Headers | Readonly<Record<string, string | readonly string[] | number | undefined>>

/** Reads one header by name, in any letter case. Gives `undefined` if it is absent or empty. */
export type HeaderReader = (name: string) => string | undefined

/** Whether headers come as a `Headers`, from this realm or a polyfill. */
export const isHeaders = (headers: HeadersInput): headers is Headers =>
  typeof headers.get === 'function'

/** Undoes a proxy's repetition: `a, a` becomes `a`. Values that differ stay as they came. */
function collapseRepeats(value: string): string {
  const whole = value.trim()
  const comma = whole.indexOf(',')
  if (comma < 0) return whole
  const first = whole.slice(0, comma).trim()
  const isRepeated =
    whole.endsWith(first) && whole.split(',').every((part) => part.trim() === first)
  return isRepeated ? first : whole
}

function findIn(record: Readonly<Record<string, unknown>>, name: string): unknown {
  if (record[name] !== undefined) return record[name]
  for (const key in record) {
    if (key.length === name.length && key.toLowerCase() === name.toLowerCase()) return record[key]
  }
  return undefined
}

/** Makes every form of headers read alike. It throws on none of them. */
export function headerReader(input: HeadersInput | null | undefined): HeaderReader {
  const headers = input ?? {}
  return (name) => {
    const found = isHeaders(headers) ? headers.get(name.toLowerCase()) : findIn(headers, name)
    const value = Array.isArray(found) ? found.filter(isPrintable).join() : found
    return (isPrintable(value) && collapseRepeats(`${value}`)) || undefined
  }
}

const isPrintable = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'number'
