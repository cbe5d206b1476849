import { type HeadersInput, headerReader } from '../headers'
import { fieldsOf } from '../values'

/** Gives the method and the URL of the request behind a Lambda event. */
export function lambdaTarget(
  event: Record<string, unknown>,
  headers: HeadersInput,
): { url: string; method: string } {
  const context = fieldsOf(event.requestContext)
  const host = headerReader(headers)('host') ?? context.domainName ?? 'localhost'
  // In v1, only the context's path has the stage.
  const path = event.rawPath ?? context.path ?? event.path ?? '/'
  const query = event.rawQueryString ?? queryOf(event, context.elb ? String : encodeURIComponent)
  return {
    url: `https://${host}${path}${query ? `?${query}` : ''}`,
    method: `${event.httpMethod ?? fieldsOf(context.http).method ?? 'POST'}`,
  }
}

/** API Gateway v1 gives the query decoded, and an ALB as it came. Neither promises its order. */
function queryOf(event: Record<string, unknown>, encode: (text: string) => string): string {
  const fields = fieldsOf(event.multiValueQueryStringParameters ?? event.queryStringParameters)
  return Object.entries(fields)
    .flatMap(([name, values]) =>
      [values].flat().map((one) => `${encode(name)}=${encode(`${one}`)}`),
    )
    .join('&')
}
