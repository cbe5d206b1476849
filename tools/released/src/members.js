import { join } from 'node:path'
import ts from 'typescript'

/**
 * Gives a function that lists the fields which a released type has, at any depth, and today's
 * lacks. Assignability alone would let an optional field go.
 */
export function createMemberFinder(checker, released) {
  const seen = new Set()
  const isOurs = (symbol) =>
    symbol.declarations?.some((one) => join(one.getSourceFile().fileName).startsWith(released))
  const variants = (type) => {
    const whole = checker.getBaseConstraintOfType(type) ?? type
    return whole.isUnion() ? whole.types : [whole]
  }
  const signatures = (type) => [...type.getCallSignatures(), ...type.getConstructSignatures()]
  const parameter = (signature, at) =>
    signature.parameters[at] ? [checker.getTypeOfSymbol(signature.parameters[at])] : []
  const argumentsOf = (type) =>
    type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []

  function* missing(oldType, newTypes, path, depth) {
    // A generic type can make new types for ever.
    if (seen.has(oldType) || depth > 12) return
    seen.add(oldType)
    const now = newTypes.flatMap(variants)
    const below = (type, types, step = '') => missing(type, types, path + step, depth + 1)

    for (const old of variants(oldType)) {
      for (const field of old.getProperties().filter(isOurs)) {
        // A symbol's name has a number in it that differs between the two.
        if (field.name.startsWith('__@')) continue
        const found = now.flatMap((type) => type.getProperty(field.name) ?? [])
        if (!found.length) yield `${path}.${field.name} is gone`
        else {
          const types = found.map(checker.getTypeOfSymbol)
          yield* below(checker.getTypeOfSymbol(field), types, `.${field.name}`)
        }
      }
      const calls = now.flatMap(signatures)
      for (const call of signatures(old)) {
        const results = calls.map((one) => one.getReturnType())
        yield* below(call.getReturnType(), results, '()')
        for (const [at, { name }] of call.parameters.entries()) {
          const types = calls.flatMap((one) => parameter(one, at))
          if (!types.length) yield `${path}(${name}) is gone`
          else yield* below(parameter(call, at)[0], types, `(${name})`)
        }
      }
      // What is inside another library's type, such as an array or a promise.
      if (old.symbol && isOurs(old.symbol)) continue
      for (const [at, inner] of argumentsOf(old).entries()) {
        const types = now.flatMap((type) => argumentsOf(type)[at] ?? [])
        if (types.length) yield* below(inner, types)
      }
    }
  }
  return (oldType, newType, label) => [...missing(oldType, [newType], label, 0)]
}
