import { styleText } from 'node:util'
import { printable } from './printable'

const secrets = new Set<string>()

/** Keeps a secret out of all that is shown from now on, even where an endpoint echoes it. */
export function conceal(secret: string): void {
  // A shorter one would garble every word that has its letters, and is no secret anyway.
  if (secret.length >= 6) secrets.add(secret).add(JSON.stringify(secret).slice(1, -1))
}

/** Takes the secrets out of a text. */
export const redact = (text: string): string =>
  [...secrets].reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), text)

/** Marks a text that was cut short. It may end in the first part of a secret, so that much goes. */
export function cutShort(text: string): string {
  const longest = Math.max(1, ...[...secrets].map(({ length }) => length))
  return `${redact(text).slice(0, -longest)}…`
}

type Colour = 'green' | 'yellow' | 'red' | 'dim' | 'bold'

/** Text, with or without a colour. */
export type Piece = string | readonly [Colour, string]

function paint(piece: Piece, stream: NodeJS.WriteStream): string {
  if (typeof piece === 'string') return printable(redact(piece))
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb'
  const text = printable(redact(piece[1]))
  return isWanted && !NO_COLOR ? styleText(piece[0], text, { validateStream: false }) : text
}

/** Writes one line to standard output. */
export function print(...pieces: Piece[]): void {
  process.stdout.write(`${pieces.map((piece) => paint(piece, process.stdout)).join('')}\n`)
}

/** Writes rows, with each column as wide as its longest cell. */
export function printTable(rows: readonly Piece[][]): void {
  const lengthOf = (cell: Piece = ''): number => (typeof cell === 'string' ? cell : cell[1]).length
  const widths: number[] = []
  for (const row of rows) {
    for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, lengthOf(cell))
  }
  for (const row of rows) {
    const gap = (at: number): string =>
      at < row.length - 1 ? ' '.repeat((widths[at] ?? 0) - lengthOf(row[at]) + 2) : ''
    print(...row.flatMap((cell, at) => [cell, gap(at)]))
  }
}

/** JSON with no secret in it. A `cause` is one of our own words, which a program may match. */
export const toSafeJson = (value: unknown, indent?: number): string =>
  JSON.stringify(
    value,
    (key, part) =>
      typeof part === 'string' && !(key === 'cause' && /^[a-z]+_[a-z\d]+$/.test(part))
        ? redact(part)
        : part,
    indent,
  )

/** Writes a report for a program to read. */
export function printJson(report: unknown): void {
  process.stdout.write(`${printable(toSafeJson(report, 2))}\n`)
}

/** Writes a warning to standard error, where it stays out of a report. */
export function warn(message: string): void {
  process.stderr.write(`${paint(['yellow', message], process.stderr)}\n`)
}

/** Writes why a command failed to standard error. */
export function printError(message: string): void {
  process.stderr.write(`${paint(['red', `error: ${message}`], process.stderr)}\n`)
}
