import * as z from 'zod'
import type { FilterOption, SortSpec } from '../types/specs'
import {
  amount,
  count,
  direction,
  distinct,
  refuseRepeats,
  shape,
  size,
  text,
  texts,
} from './primitives'

/** How a request's word is compared with a value or an alias. */
export const fold = (word: string): string => word.trim().toLowerCase()

/** Finds an alias that could mean two things: it is used twice, or is another entry's own name. */
export function findAmbiguousAlias(
  entries: readonly (readonly [name: string, aliases: readonly string[] | undefined])[],
): [entry: number, alias: number] | undefined {
  const names = new Set(entries.map(([name]) => fold(name)))
  const seen = new Set<string>()
  for (const [entry, [name, aliases = []]] of entries.entries()) {
    for (const [index, alias] of aliases.map(fold).entries()) {
      if (seen.has(alias) || (names.has(alias) && alias !== fold(name))) return [entry, index]
      seen.add(alias)
    }
  }
  return undefined
}

/** Why {@link findAmbiguousAlias} refuses one. */
export const AMBIGUOUS = 'is already an alias or the name of another entry, letter case aside'

/** A filter's options, declared or provided. */
export const filterOptions = z
  .array(shape({ value: text, label: text }, { aliases: texts }))
  .max(10_000)
  .superRefine((parsed, context) => {
    const options = parsed as unknown as FilterOption[]
    refuseRepeats(
      context,
      options.map(({ value }) => value),
      (index) => [index, 'value'],
    )
    const found = findAmbiguousAlias(options.map(({ value, aliases }) => [value, aliases]))
    if (found) {
      context.addIssue({
        code: 'custom',
        path: [found[0], 'aliases', found[1]],
        message: AMBIGUOUS,
      })
    }
  })

const condition = shape(
  { key: text },
  { equalsAny: z.array(z.union([z.string(), z.number(), z.boolean()])).min(1) },
)
const words = { label: text, description: z.string(), group: text }

/** See `FilterSpec`. */
export const filterSpecs = z.array(
  shape(
    {
      key: text,
      valueType: z.enum(['string', 'int', 'bool', 'stringList', 'intRange', 'intOrRange']),
    },
    {
      ...words,
      control: text,
      placeholder: z.string(),
      isRequired: z.boolean(),
      options: filterOptions,
      allowedValues: texts,
      index: count,
      maxSelected: size,
      optionsLimit: size,
      dynamicOptions: shape(
        { source: text },
        { cacheTTLSeconds: amount, fallbackToLastKnown: z.boolean() },
      ),
      visibleWhen: condition,
      enabledWhen: condition,
    },
  ),
)

/** See `SortSpec`. */
export const sortSpecs = z.array(
  shape(
    { key: text, directions: distinct(direction) },
    { ...words, defaultDirection: direction, aliases: texts },
  ).refine(
    ({ directions, defaultDirection }: Partial<SortSpec>) =>
      !defaultDirection || directions?.includes(defaultDirection),
    { path: ['defaultDirection'], error: 'must be one of its directions' },
  ),
)
