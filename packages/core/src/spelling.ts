/** How many characters must be added, dropped or changed to turn one text into the other. */
function distance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, at) => at)
  for (const [line, character] of [...one].entries()) {
    let diagonal = line
    let left = line + 1
    row = row.map((above, at) => {
      if (at) left = Math.min(left + 1, above + 1, diagonal + Number(character !== other[at - 1]))
      diagonal = above
      return left
    })
  }
  return row[other.length] as number
}

/** Whether one name looks like a slip for the other: in case, in separators, or in a letter or two. */
export function isSlip(written: string, meant: string): boolean {
  const [one = '', other = ''] = [written, meant].map((name) =>
    name.toLowerCase().replace(/[\W_]/g, ''),
  )
  if (one === other) return true
  // Vendors have many pairs such as `labeled` and `unlabeled`.
  if (one.replace(/un|re|de/g, '') === other.replace(/un|re|de/g, '')) return false
  const allowed = Math.min(2, (other.length + 1) / 4)
  return Math.abs(one.length - other.length) <= allowed && distance(one, other) <= allowed
}
