import { PlugwireError, type Proof, type ProofSignInput, type SignedParts } from '@plugwire/core'
import { fromText, signWithPrivateKey, toText } from '@plugwire/core/signing'
import { createCertificateCheck } from '../../shared/certificates'
import type { Fetch } from '../../shared/download'
import { parseIsoTime, refuseUntimely } from '../../shared/untimely'
import { originOf, parseMessage, signedText } from './message'

/** A topic signs with version 1 unless its owner chose 2. The key is the same RSA key for both. */
const ALGORITHMS = new Map<unknown, 'RSA-SHA1' | 'RSA-SHA256'>([
  ['1', 'RSA-SHA1'],
  ['2', 'RSA-SHA256'],
])

const CERTIFICATE_URL = /^(https:\/\/[^/]+)\/[\w-]{1,100}\.pem$/

const RAW_DELIVERY =
  "The subscription has raw message delivery, which SNS does not sign. Turn it off in the subscription's settings"

/** Checks the signature in a message, and that the message is from the topic given as the secret. */
export function createProof(fetch: Fetch | undefined): Proof {
  const isSignedBy = createCertificateCheck(fetch)
  return {
    signsTime: true,
    async verify(input) {
      if (input.header('x-amz-sns-rawdelivery') === 'true') {
        return { valid: false, reason: 'missing_signature', advice: RAW_DELIVERY }
      }
      const body = parseMessage(input.body)
      if (!body.Signature) {
        const advice = 'The body has no Signature. Check that raw message delivery is off'
        return { valid: false, reason: 'missing_signature', advice }
      }
      // SNS signs for every customer, and anyone can subscribe this URL to a topic of their own.
      if (body.TopicArn !== input.secret) {
        return { valid: false, advice: "It is from another topic. secret is your topic's ARN" }
      }
      const signedAt = parseIsoTime(body.Timestamp)
      const untimely = refuseUntimely(signedAt, input)
      if (untimely) return untimely

      const url = typeof body.SigningCertURL === 'string' ? body.SigningCertURL : ''
      const origin = CERTIFICATE_URL.exec(url)?.[1]
      if (!origin || origin !== originOf(input.secret)) {
        const advice = "SigningCertURL is not a certificate of SNS in the topic's region"
        return { valid: false, advice }
      }
      const algorithm = ALGORITHMS.get(body.SignatureVersion)
      const data = signedText(body)
      const signature = fromText(body.Signature, 'base64')
      const isValid =
        algorithm && data && signature && (await isSignedBy(url, { algorithm, data, signature }))
      if (isValid) return { valid: true, signedAt, body }
      return { valid: false, advice: 'The topic is right. Check that nothing rewrites the body' }
    },
    sign,
  }
}

/** Fills in the fields that the body lacks, as SNS would. */
async function sign(input: ProofSignInput): Promise<SignedParts> {
  const { secret: TopicArn, privateKey, deliveryId, now } = input
  const given = parseMessage(input.body)
  const origin = originOf(TopicArn) ?? 'https://sns.us-east-1.amazonaws.com'
  const query = new URLSearchParams({ Action: 'ConfirmSubscription', TopicArn, Token: deliveryId })
  const isConfirmation = given.Type !== undefined && given.Type !== 'Notification'
  const message = {
    Type: 'Notification',
    MessageId: deliveryId,
    TopicArn,
    Timestamp: new Date(now).toISOString(),
    ...(isConfirmation && { Token: deliveryId, SubscribeURL: `${origin}/?${query}` }),
    SignatureVersion: '2',
    SigningCertURL: `${origin}/SimpleNotificationService-plugwire-test.pem`,
    ...given,
  }
  const algorithm = ALGORITHMS.get(message.SignatureVersion)
  const data = signedText(message)
  if (!algorithm || !data) {
    const types = 'Notification, SubscriptionConfirmation or UnsubscribeConfirmation'
    const problem = `awsSns signs a JSON body whose Message is a string, and whose Type is ${types}`
    throw new PlugwireError('INVALID_ARGUMENT', problem)
  }
  const Signature = toText(await signWithPrivateKey({ algorithm, privateKey, data }), 'base64')
  return {
    headers: {
      'x-amz-sns-message-type': message.Type,
      'x-amz-sns-message-id': message.MessageId,
      'x-amz-sns-topic-arn': message.TopicArn,
    },
    rawBody: JSON.stringify({ ...message, Signature }),
  }
}
