/** Makes a label of a key: `freeOnly`, `free_only` and `free-only` all give `Free Only`. */
export const labelOf = (key: string): string =>
  `${key}`
    .split(/[\s_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})/u)
    .filter(Boolean)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join(' ')
