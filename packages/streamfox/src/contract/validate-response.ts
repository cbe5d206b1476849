import { badResponse, traced } from '../errors'
import { isRecord } from '../guards'
import { check, oneOf } from '../schema/check'
import { RESPONSES, redirecting } from '../schema/responses'
import type { ResourceKind } from '../types/common'
import type { Manifest } from '../types/manifest'
import type { ResourceResponses, StreamResponse } from '../types/responses'
import type { VersionedResponse } from '../types/sdk-authoring'

/** Gives the answer back, or throws `RESPONSE_INVALID` with the path of its first fault. */
export function validateResponse<Kind extends ResourceKind>(
  resource: Kind,
  response: unknown,
  traceId?: string,
): VersionedResponse<Kind> & ResourceResponses[Kind] {
  return traced(traceId, () => {
    if (!Object.hasOwn(RESPONSES, resource)) {
      throw badResponse('resource', `must be ${oneOf(Object.keys(RESPONSES))}`)
    }
    const isRedirect = isRecord(response) && response.redirect !== undefined
    const schema = isRedirect ? redirecting : RESPONSES[resource]
    check(schema, response, 'The response', badResponse)
    return response as VersionedResponse<Kind> & ResourceResponses[Kind]
  })
}

/** Refuses a stream whose transport the manifest does not declare. */
export function checkTransports({ streams }: StreamResponse, { capabilities }: Manifest): void {
  const supported = capabilities.find((one) => one.kind === 'stream')?.supportedTransports ?? []
  const at = streams.findIndex(({ transport }) => !supported.includes(transport.kind))
  if (at >= 0) throw badResponse(`streams[${at}].transport.kind`, 'is not in supportedTransports')
}
