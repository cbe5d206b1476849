import { PlugwireError } from '@plugwire/core'

/** What an option must be, in words and as a test. */
export interface Rule {
  is: string
  test(value: unknown): boolean
}

/** The rule for a text. */
export const A_STRING: Rule = { is: 'a string', test: (value) => typeof value === 'string' }

/** The rule for a callback. */
export const A_FUNCTION: Rule = { is: 'a function', test: (value) => typeof value === 'function' }

/** Refuses a call's options unless each is known, and unset or as its rule says. */
export function expectOptions(call: string, given: unknown, rules: Record<string, Rule>): void {
  const refusal = (fault: string): PlugwireError =>
    new PlugwireError('INVALID_ARGUMENT', `${call} ${fault}`)
  const usage = `takes { ${Object.keys(rules).join(', ')} }`
  if (typeof given !== 'object' || !given || Array.isArray(given)) throw refusal(usage)
  for (const [name, value] of Object.entries(given)) {
    const rule = Object.hasOwn(rules, name) && rules[name]
    if (!rule) throw refusal(`has no option ${name}. It ${usage}`)
    if (value !== undefined && !rule.test(value)) throw refusal(`needs ${rule.is} as ${name}`)
  }
}
