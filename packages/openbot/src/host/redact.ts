/** A secret as it is, and as it looks inside JSON or a URL. */
function formsOf(secret: string): Set<string> {
  const forms = [secret, secret.trim()].flatMap((text) => [
    text,
    JSON.stringify(text).slice(1, -1),
    `${new URLSearchParams({ '': text })}`.slice(1),
    // Through bytes, since a lone surrogate can't be encoded.
    encodeURIComponent(Buffer.from(text).toString()),
  ])
  // A secret may itself look escaped, and is then changed when the text around it is unescaped.
  return new Set([...forms, unescaped(secret).text].filter(Boolean))
}

/**
 * Gives the function that puts `[secret]` for each stretch of a text that belongs to any secret.
 *
 * It finds them all before it replaces any, so secrets that overlap leave nothing of each other.
 * It uses no regular expression, since the engine refuses a large one with an error that quotes it.
 */
export function redactorOf(secrets: Iterable<string>): (text: string) => string {
  const forms = [...new Set(secrets)].flatMap((secret) => [...formsOf(secret)])
  return (text) => {
    const stretches = forms.flatMap((form) => stretchesOf(form, text))
    // Each part of a URL escapes other characters, so no list of forms has them all.
    const plain = unescaped(text)
    for (const form of plain.text === text ? [] : forms) {
      for (const { start, end } of stretchesOf(form, plain.text)) {
        stretches.push({ start: plain.offsets[start] ?? 0, end: plain.offsets[end] ?? text.length })
      }
    }
    let shown = ''
    let done = 0
    for (const { start, end } of stretches.sort((a, b) => a.start - b.start)) {
      if (start >= done) shown += `${text.slice(done, start)}[secret]`
      done = Math.max(done, end)
    }
    return shown + text.slice(done)
  }
}

/** One character in UTF-8, escaped for a URL. */
const ESCAPED =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi

/** A text with a URL's escapes undone, and where each of its characters was in the original. */
function unescaped(original: string): { text: string; offsets: number[] } {
  const offsets: number[] = []
  let done = 0
  const text = original.replace(ESCAPED, (escaped, at: number) => {
    const character = Buffer.from(escaped.replaceAll('%', ''), 'hex').toString()
    while (done < at) offsets.push(done++)
    offsets.push(...Array<number>(character.length).fill(at))
    done += escaped.length
    return character
  })
  while (done && done < original.length) offsets.push(done++)
  return { text, offsets }
}

interface Stretch {
  start: number
  end: number
}

/** `indexOf` is quick for this many characters, but can take quadratic time for a long text. */
const HEAD_LENGTH = 64

/** Where a form is in a text, by Knuth, Morris and Pratt's search. Copies that overlap are one stretch. */
function stretchesOf(form: string, text: string): Stretch[] {
  const head = form.slice(0, HEAD_LENGTH)
  let at = form.length > text.length ? -1 : text.indexOf(head)
  if (at === -1) return []

  // For each prefix of the form, the length of the longest shorter one that it ends in.
  const borders = new Uint32Array(form.length)
  function advance(from: number, character: string | undefined): number {
    let length = from
    while (length > 0 && character !== form[length]) length = borders[length - 1] ?? 0
    return character === form[length] ? length + 1 : 0
  }
  for (let index = 1; index < form.length; index++) {
    borders[index] = advance(borders[index - 1] ?? 0, form[index])
  }

  const stretches: Stretch[] = []
  let matched = 0
  while (at !== -1 && at < text.length) {
    matched = advance(matched, text[at++])
    if (matched === 0) at = text.indexOf(head, at)
    if (matched < form.length) continue
    const last = stretches.at(-1)
    if (last && at - matched < last.end) last.end = at
    else stretches.push({ start: at - matched, end: at })
  }
  return stretches
}
