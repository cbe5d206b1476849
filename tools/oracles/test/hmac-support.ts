import { type Sender, verify } from '@plugwire/core'

/** A secret that is used as text. */
export const SECRET = 'a secret with é'

/** A Standard Webhooks secret, whose bytes are not UTF-8. */
export const WHSEC = `whsec_${Buffer.alloc(32, 0xfb).toString('base64')}`

/** A payload that is not ASCII. */
export const DATA = { id: 'one', note: 'Größe 💥' }

/** Gives a body with one word of {@link DATA} changed, which survives being parsed. */
export const changed = (body: string): string => body.replace('Größe', 'Grosse')

/** Whether Plugwire accepts a body under these headers, and whether it accepts a changed one. */
export const verdicts = (
  sender: Sender,
  secret: string,
  headers: Record<string, string>,
  body: string,
): Promise<boolean[]> =>
  Promise.all(
    [body, changed(body)].map(
      async (rawBody) => (await verify({ sender, secret, headers, rawBody })).valid,
    ),
  )
