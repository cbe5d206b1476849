import type { SignatureFields } from '../sender'

/**
 * Parses a header such as `t=<time>,v1=<hex>,v1=<hex>`, and skips fields it doesn't know.
 * Timestamps that disagree stay joined, so that they fail as malformed rather than one winning.
 */
export function parseSignatureFields(header = '', time = 't=', label = 'v1='): SignatureFields {
  const signatures: string[] = []
  let timestamp: string | undefined
  // `split` would take longer than all the rest.
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = header.indexOf(',', start)
    const field = header.slice(start, end < 0 ? undefined : end).trim()
    if (field.startsWith(label)) signatures.push(field.slice(label.length))
    else if (field.startsWith(time)) {
      const value = field.slice(time.length).trim()
      timestamp = (timestamp ?? value) === value ? value : `${timestamp},${value}`
    }
  }
  return { signatures, timestamp }
}

/** Parses a header of bare or labelled signatures, which a proxy may have joined with commas. */
export const parseSignatureList = (header: string | undefined, label: RegExp | '' = ''): string[] =>
  // Most headers have one, and `split` is slow.
  (header?.includes(',') ? header.split(',') : header ? [header] : []).map((part) =>
    part.trim().replace(label, ''),
  )
