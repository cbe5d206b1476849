const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Other people's text must not move the cursor, change the terminal or reverse what follows it. */
export const printable = (text: string): string =>
  text.replaceAll('\r\n', '\n').replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, escaped)

/** The same for a name, which must not start a line of its own either. */
export const oneLine = (text: string): string => printable(text).replace(/[\n\t]/g, escaped)
