import { misuse } from '../errors'
import { type Capture, joinHeaders } from './capture'

const REQUEST_LINE = /^[A-Z]+ \S+(?: HTTP\/[\d.]+)?\s*$/

/** Reads a request as it was on the wire. The body's bytes are never changed. */
export function readRawHttp(bytes: Buffer, name: string): Capture {
  // In Latin-1, each byte is one character.
  const text = bytes.toString('latin1')
  const start = Math.max(text.search(/\S/), 0)
  const gap = /\r*\n[ \t]*\r*\n|\r\r/.exec(text.slice(start))
  const end = gap ? start + gap.index : text.length
  const lines = text
    .slice(start, end)
    .trimEnd()
    .replace(/\r*\n[ \t]+/g, ' ')
    .split(/\r*\n|\r/)
  const first = text.slice(0, start).split('\n').length

  const headers = joinHeaders(
    lines.flatMap((line, at) => {
      if (!at && REQUEST_LINE.test(line)) return []
      const [, key, value] = /^(:?[\w!#$%&'*+.^`|~-]+):(.*)$/.exec(line) ?? []
      if (key) return [[key, value]]
      throw misuse(
        `${name} is no raw HTTP request, HAR file or Lambda event: line ${first + at} is not a header`,
      )
    }),
  )
  const [method, target] = REQUEST_LINE.test(lines[0] ?? '') ? `${lines[0]}`.split(/\s/) : []
  const rest = bytes.subarray(end + (gap?.[0].length ?? 0))
  const time = Date.parse(headers.date ?? '') || undefined
  const head = {
    headers,
    method: method ?? headers[':method'],
    target: target ?? headers[':path'],
    time,
  }
  if (/chunked/i.test(headers['transfer-encoding'] ?? ''))
    return { ...head, rawBody: unchunk(rest) ?? rest }

  const length = Number(headers['content-length'] || rest.length)
  // An editor ends a file with a line break, which was no part of the request.
  if (rest.length >= length && !rest.subarray(length).toString().trim()) {
    return { ...head, rawBody: rest.subarray(0, length) }
  }
  const note = `The body has ${rest.length} bytes, and Content-Length says ${length}. It may have changed as it was saved.`
  return { ...head, rawBody: rest, note }
}

/** Gives nothing if the tool that saved it has already joined the chunks. */
function unchunk(bytes: Buffer): Buffer | undefined {
  const chunks: Buffer[] = []
  for (let at = 0; ; ) {
    const [line, hex = ''] =
      /^\s*?([\da-f]+)(?:;.*)?(?:\r?\n|$)/i.exec(bytes.toString('latin1', at, at + 200)) ?? []
    if (!line) return undefined
    const size = Number.parseInt(hex, 16)
    if (!size) return Buffer.concat(chunks)
    at += line.length + size
    chunks.push(bytes.subarray(at - size, at))
  }
}
