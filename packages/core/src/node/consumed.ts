import type { BodyError } from '../body-errors'

const CONSUMED: BodyError = {
  code: 'BODY_CONSUMED',
  message:
    'Another parser read the body first. Mount this route before it, or keep the bytes in ' +
    'req.rawBody, as express.json({ verify: keepRawBody }) does. express.urlencoded takes that too',
}

const ON_VERCEL =
  "Other code read the request's stream first, and Vercel replays it only once. Have it use req.body"

/** The cause of a body that a parser took, with the fix for the framework that the request is from. */
export function consumedIn(request: object, isReplayed: boolean): BodyError {
  return { ...CONSUMED, explanation: isReplayed ? ON_VERCEL : fixFor(request) }
}

function fixFor(request: object): string {
  // NestJS runs on Express, and leaves no mark of its own.
  if ('app' in request) return `${CONSUMED.message}. In NestJS, create the app with rawBody: true`
  if ('cookies' in request && 'query' in request) {
    return "Next.js parsed the body first. In this route's file, add: export const config = { api: { bodyParser: false } }"
  }
  return 'A body parser read the body first. Mount this route before it, or have it keep the bytes in req.rawBody'
}
