import { badRequest } from '../errors'
import type { ExperimentalField } from '../types/common'
import { asInteger, listOf, type Query } from './query'

/** Reads `experimental`, a list of `namespace:key` or `namespace:key:value`. */
export function parseExperimental(query: Query): ExperimentalField[] | undefined {
  if (!query.has('experimental')) return undefined
  const fields = listOf(query, 'experimental').map((entry) => {
    const [namespace = '', key = '', ...rest] = entry.split(':')
    if (/^[[{]/.test(entry) || !namespace.trim() || !key.trim()) {
      throw badRequest('experimental', 'must be namespace:key or namespace:key:value', entry)
    }
    const value = rest.length ? typed(rest.join(':').trim()) : true
    return { namespace: namespace.trim(), key: key.trim(), value }
  })
  return fields.length ? fields : undefined
}

/** A number that would be rounded to another whole one stays text. */
function typed(text: string): unknown {
  if (/^(?:null|true|false)$/i.test(text)) return JSON.parse(text.toLowerCase())
  const isDecimal = /^-?\d+\.\d+$/.test(text) && Number.isFinite(Number(text))
  return isDecimal ? Number(text) : (asInteger(text) ?? text)
}
