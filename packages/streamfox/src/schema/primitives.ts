import * as z from 'zod'
import { isRecord } from '../guards'

/** The version that this package speaks. */
export const SCHEMA_VERSION: { readonly major: 1; readonly minor: 0 } = Object.freeze({
  major: 1,
  minor: 0,
})

/** Text with something in it. */
export const text = z.string().refine((value) => value.trim() !== '', 'must not be blank')
/** A list of {@link text}. */
export const texts = z.array(text)
/** A whole number from 0. */
export const count = z.int().min(0)
/** A whole number from 1. */
export const size = z.int().min(1)
/** A number from 0. */
export const amount = z.number().min(0)
/** A date in any form that JavaScript reads. */
export const date = z.string().refine((value) => !Number.isNaN(Date.parse(value)), 'must be a date')

/** An object whose `required` fields must be there, and whose `optional` ones may be. */
export const shape = (required: z.ZodRawShape, optional: z.ZodRawShape = {}): z.ZodObject =>
  z.object({ ...required, ...z.object(optional).partial().shape })

/** A title's id. */
export const itemID = z.string().regex(/^tt\d+$/, 'must be an IMDb id, such as tt0133093')

/** A video's id. */
export const videoID = text.regex(
  /^(?:[^:]*|tt\d+:\d+:\d+)$/,
  'must be a name with no colon, such as main, or an episode such as tt0944947:1:1',
)

/** Schemes that run code or read the user's own files. */
export const UNSAFE_SCHEME = /^(?:javascript|vbscript|data|blob|file):/i

// A browser drops control characters from a URL, so that they could hide a scheme.
const isURL = (value: string): boolean =>
  /^[a-z][\w+.-]*:\P{Cc}+$/iu.test(value) && URL.canParse(value)

// Nearly every URL is of this kind, which always parses. Parsing is half the cost of checking a title.
const PLAIN_URL = /^https?:\/\/(?:(?!xn--)[a-z\d-]+\.)*[a-z]+\/[!-~]*$/

/** Whether a value is an absolute `http` or `https` URL. */
export const isWebURL = (value: string): boolean =>
  PLAIN_URL.test(value) || (/^https?:\/\//i.test(value) && isURL(value))

/** Whether a value is an absolute URL that is safe to follow. */
export const isSafeURL = (value: string): boolean =>
  PLAIN_URL.test(value) || (!UNSAFE_SCHEME.test(value) && isURL(value))

/** An address on the web. */
export const webURL = z.string().refine(isWebURL, 'must be an absolute http or https URL')

/** An address that may also be an app's link, or use a protocol such as RTMP. */
export const linkURL = z
  .string()
  .refine(isSafeURL, 'must be an absolute URL, and not a javascript, data, blob or file one')

/** Where a picture is. */
export const imageURL = z
  .string()
  .refine(
    (value) => isWebURL(value) || value.startsWith('data:image/'),
    'must be an absolute http or https URL, or a data:image one',
  )

/** A logo may also be a path on the plugin's own server. */
export const logoURL = z.union([imageURL, z.string().regex(/^\.{0,2}\/[^/\\\p{Cc}]\P{Cc}*$/u)], {
  error: 'must be an http, https or data:image URL, or a path that starts with /',
})

/** The protocol's version. */
export const schemaVersion = z.object({ major: z.literal(1), minor: count })

/** Values outside the protocol. */
export const experimental = z.array(z.object({ namespace: text, key: text }))

/** The way that a sort runs. */
export const direction = z.enum(['ascending', 'descending'])

/** Reports the first value that equals an earlier one. `pathOf` says where each value is. */
export function refuseRepeats(
  context: z.RefinementCtx,
  values: readonly unknown[],
  pathOf: (index: number) => PropertyKey[] = (index) => [index],
): void {
  const seen = new Set()
  const index = values.findIndex((value) => seen.size === seen.add(value).size)
  if (index < 0) return
  context.addIssue({ code: 'custom', path: pathOf(index), message: `repeats "${values[index]}"` })
}

/** A list that has something in it, and no value twice. With `field`, that field is compared. */
export const distinct = (item: z.ZodType, field?: string): z.ZodType =>
  z
    .array(item)
    .min(1)
    .superRefine((items, context) =>
      field
        ? refuseRepeats(
            context,
            items.map((one) => (isRecord(one) ? one[field] : undefined)),
            (index) => [index, field],
          )
        : refuseRepeats(context, items),
    )
