import { fieldsOf } from '@plugwire/core/signing'
import { readJson } from '../../shared/read-json'

const NOTIFICATION = ['Message', 'MessageId', 'Subject', 'Timestamp', 'TopicArn', 'Type']
const CONFIRMATION = [
  'Message',
  'MessageId',
  'SubscribeURL',
  'Timestamp',
  'Token',
  'TopicArn',
  'Type',
]

const SIGNED_FIELDS = new Map<unknown, string[]>([
  ['Notification', NOTIFICATION],
  ['SubscriptionConfirmation', CONFIRMATION],
  ['UnsubscribeConfirmation', CONFIRMATION],
])

/** A region's form rules out `s3-us-west-2`, under which anyone could own the bucket `sns`. */
const TOPIC_ARN = /^arn:(aws|aws-cn|aws-us-gov):sns:([a-z]{2}(?:-[a-z]+)+-\d+):\d{12}:[\w.-]+$/

/** Gives the origin of SNS in a topic's region, or `undefined` if the text is no topic's ARN. */
export function originOf(topicArn: string): string | undefined {
  const [, partition, region] = TOPIC_ARN.exec(topicArn) ?? []
  return region && `https://sns.${region}.amazonaws.com${partition === 'aws-cn' ? '.cn' : ''}`
}

/** Gives a body's fields, or none if it is not a JSON object. */
export const parseMessage = (body: Uint8Array): Record<string, unknown> => fieldsOf(readJson(body))

/** Gives the text that SNS signs, or `undefined` if SNS could not have sent these fields. */
export function signedText(message: Record<string, unknown>): string | undefined {
  const names = SIGNED_FIELDS.get(message.Type)
  if (!names) return undefined
  let text = ''
  for (const name of names) {
    const value = message[name]
    if (name === 'Subject' && (value === undefined || value === null)) continue
    if (typeof value !== 'string') return undefined
    // With a line break in another field, one signed text could be split in two ways.
    if (name !== 'Message' && value.includes('\n')) return undefined
    text += `${name}\n${value}\n`
  }
  return text
}
