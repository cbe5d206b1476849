/** The middle value. */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/**
 * Samples every contender once per round, in an order that rotates, so that drift hits all alike.
 * The first round is a warm-up. Gives each name's samples, by round.
 */
export async function interleave(contenders, rounds) {
  const names = Object.keys(contenders)
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round <= rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length]
      const sample = await contenders[name]()
      if (round) samples[name].push(sample)
    }
  }
  return samples
}

/** The median of the ratios within each round. */
export const ratio = (samples, base) => median(samples.map((sample, round) => sample / base[round]))

/**
 * Gives a function that runs `work` for a while, and gives the microseconds per call. In a shorter
 * turn, each contender would pay for collecting the garbage of the one before.
 */
export const timed =
  (work, ms = 150) =>
  async () => {
    const start = performance.now()
    let calls = 0
    do {
      const result = work()
      if (!(result instanceof Promise ? await result : result))
        throw new Error('A contender failed')
    } while (++calls % 4 || performance.now() - start < ms)
    return ((performance.now() - start) * 1000) / calls
  }

/** Prints rows as a Markdown table. */
export function printTable(title, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`
  const heads = Object.keys(rows[0])
  const lines = [heads, heads.map(() => '---'), ...rows.map(Object.values)].map(line)
  console.log(`\n${title}\n\n${lines.join('\n')}`)
}
