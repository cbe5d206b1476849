import { collapseRepeats } from '../headers'
import type { SignatureFields } from '../sender'

/**
 * Parses a Stripe-style header, `t=<time>,v1=<hex>,v1=<hex>`, and skips fields it doesn't know.
 * Timestamps that disagree stay joined, so that they fail as malformed rather than one winning.
 */
export function parseSignatureFields(header = ''): SignatureFields {
  const signatures: string[] = []
  const timestamps: string[] = []
  for (const part of header.split(',')) {
    const field = part.trim()
    if (field.startsWith('v1=')) signatures.push(field.slice(3))
    else if (field.startsWith('t=')) timestamps.push(field.slice(2))
  }
  return { signatures, timestamp: collapseRepeats(timestamps.join()) }
}

/** Parses a header of bare or labelled signatures, which a proxy may have joined with commas. */
export const parseSignatureList = (header: string | undefined, label: RegExp): string[] =>
  header?.split(',').map((part) => part.trim().replace(label, '')) ?? []
