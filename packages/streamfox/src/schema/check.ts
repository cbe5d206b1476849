import * as z from 'zod'
import type { Refuse } from '../errors'

const compiled = /* @__PURE__ */ new WeakMap<z.ZodType, z.ZodType>()

/** Throws at the first field that breaks the schema. `root` names the value itself. */
export function check(schema: z.ZodType, value: unknown, root: string, refuse: Refuse): void {
  // Compiled on first use. Where `eval` is forbidden, as on Workers, Zod interprets it instead.
  let fast = compiled.get(schema)
  if (!fast) {
    fast = z.compile(schema)
    compiled.set(schema, fast)
  }
  if (z.validate(fast, value)) return
  const [issue] = schema.safeParse(value, { error: reasonFor }).error?.issues ?? []
  throw refuse(z.core.toDotPath(issue?.path ?? []) || root, issue?.message ?? 'is invalid')
}

const TYPES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
}

/** Words an issue as the rest of a sentence that starts with its path. It quotes no value. */
function reasonFor(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined
        ? 'is required'
        : `must be ${TYPES[issue.expected] ?? 'an object'}`
    case 'too_small':
      if (issue.origin === 'array') return 'must not be empty'
      return `must be ${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}`
    case 'too_big':
      return issue.origin === 'array'
        ? `must have at most ${issue.maximum} values`
        : `must be at most ${issue.maximum}`
    case 'invalid_value':
      return `must be ${oneOf(issue.values)}`
    case 'invalid_union':
      return Array.isArray(issue.options) ? `must be ${oneOf(issue.options)}` : 'is invalid'
    default:
      return 'is invalid'
  }
}

/** Lists the first of some allowed values, for a message. */
export function oneOf(values: readonly unknown[]): string {
  const shown = values.slice(0, 20).join(', ')
  return values.length === 1 ? shown : `one of: ${shown}${values.length > 20 ? ', …' : ''}`
}
