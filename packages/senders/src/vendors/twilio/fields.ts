/** Gathers the values of each name, in the order in which they came. */
export function groupFields(form: URLSearchParams): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  form.forEach((value, name) => {
    const values = groups.get(name)
    if (values) values.push(value)
    else groups.set(name, [value])
  })
  return groups
}

/** What follows the URL in the signed text. Both sorts are by code unit, so capitals come first. */
export const signedFields = (form: URLSearchParams): string =>
  [...groupFields(form)]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .flatMap(([name, values]) => [...new Set(values)].sort().map((value) => name + value))
    .join('')

/** The fields for a handler. A second copy of a value is not signed, so it is left out. */
export const toRecord = (form: URLSearchParams): Record<string, unknown> =>
  Object.fromEntries(
    [...groupFields(form)].map(([name, values]) => {
      const distinct = [...new Set(values)]
      return [name, distinct.length > 1 ? distinct : distinct[0]]
    }),
  )
