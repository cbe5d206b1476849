import type { Proof, ProofInput, SenderRequest } from '@plugwire/core'
import { fieldsOf, hmacSign, hmacVerify, sha256Hex, textOf } from '@plugwire/core/signing'
import { readJson } from '../../shared/read-json'
import { signedFields, toRecord } from './fields'
import { queryOf, urlForms, withoutCredentials } from './urls'

const SIGNATURE = 'x-twilio-signature'
const SETTINGS = 'x-twilio-webhooks-signature-settings'
const BODY_HASH = 'bodySHA256'

/** The hash of each algorithm, under Twilio's name for it. */
export const HASHES = { HMAC_SHA1: 'SHA-1', HMAC_SHA256: 'SHA-256' } as const

type Algorithm = keyof typeof HASHES

const isJson = (body: Uint8Array): boolean => /^\s*[[{]/.test(textOf(body))

/** The fields that are signed after the URL. Those of a GET are in the URL already. */
const formOf = ({ method, body }: Pick<SenderRequest, 'method' | 'body'>): URLSearchParams =>
  new URLSearchParams(method === 'GET' ? '' : textOf(body))

/** Twilio's signature, with the algorithm that the user's key is for. */
export function proofFor(algorithm: Algorithm): Proof {
  const how = { hash: HASHES[algorithm], encoding: 'base64' } as const

  async function isSigned({ secret: key, url, header }: ProofInput, fields = ''): Promise<boolean> {
    const signature = header(SIGNATURE)
    for (const form of urlForms(url)) {
      if (await hmacVerify({ ...how, key, data: [form, fields], signature })) return true
    }
    return false
  }

  return {
    signatureHeaders: [SIGNATURE],
    signsUrl: true,
    async verify(request) {
      const query = queryOf(request.url)
      const bodyHash = query.get(BODY_HASH)
      if (bodyHash === null) {
        const form = formOf(request)
        if (await isSigned(request, signedFields(form))) {
          return { valid: true, body: toRecord(request.method === 'GET' ? query : form) }
        }
      } else if (await isSigned(request)) {
        return bodyHash === (await sha256Hex(request.body))
          ? { valid: true, body: hashedBody(request.body) }
          : { valid: false, advice: `The URL is genuine, but the body does not match ${BODY_HASH}` }
      }
      return { valid: false, advice: adviceFor(request, algorithm) }
    },
    async sign(request) {
      const { secret: key, body } = request
      const isHashed = isJson(body)
      const url = isHashed ? withBodyHash(request.url, await sha256Hex(body)) : request.url
      const data = [withoutCredentials(url), isHashed ? '' : signedFields(formOf(request))]
      const headers: Record<string, string> = { [SIGNATURE]: await hmacSign({ ...how, key, data }) }
      if (algorithm !== 'HMAC_SHA1') headers[SETTINGS] = `key=test,algorithm=${algorithm}`
      return { url, headers }
    },
  }
}

function withBodyHash(url: string, hash: string): string {
  if (queryOf(url).has(BODY_HASH)) return url.replace(/(?<=[?&]bodySHA256=)[^&]*/, hash)
  return `${url}${url.includes('?') ? '&' : '?'}${BODY_HASH}=${hash}`
}

/** A body that is no JSON object, such as the list that Event Streams sends, goes under `payload`. */
function hashedBody(body: Uint8Array): Record<string, unknown> {
  const parsed = readJson(body)
  const fields = fieldsOf(parsed)
  return fields === parsed ? fields : { payload: parsed ?? textOf(body) }
}

function adviceFor({ header, url, body }: SenderRequest, algorithm: Algorithm): string | undefined {
  // The header is unsigned, so it only ever chooses the advice.
  const named = /algorithm=\s*HMAC_SHA256/i.test(header(SETTINGS) ?? '')
    ? 'HMAC_SHA256'
    : 'HMAC_SHA1'
  if (named !== algorithm) {
    return `The request says that it is signed with ${named}. If your key is for that, use twilio.with({ algorithm: '${named}' })`
  }
  if (isJson(body) && !queryOf(url).has(BODY_HASH)) {
    return `A JSON body needs ${BODY_HASH} in the URL. Keep the request's query, and give publicUrl none`
  }
  return undefined
}
