import * as z from 'zod'
import { badResponse, traced } from '../errors'
import { check } from '../schema/check'
import { shape } from '../schema/primitives'
import type { Accepted } from '../types/extensible'
import type { Redirect } from '../types/responses'

const absoluteURL = z.string().refine((url) => URL.canParse(url), 'must be an absolute URL')
const withRedirect = shape(
  {},
  { redirect: shape({ url: absoluteURL }, { status: z.literal([302, 307]) }) },
)

/**
 * Throws `RESPONSE_INVALID` unless the URL is absolute and the status is 302 or 307. Any scheme
 * passes, even `javascript:`, though the server itself redirects only to `http` and `https`.
 */
export function validateRedirectInstruction(
  redirect: Accepted<Redirect> | undefined,
  traceId?: string,
): void {
  traced(traceId, () => check(withRedirect, { redirect }, 'redirect', badResponse))
}
