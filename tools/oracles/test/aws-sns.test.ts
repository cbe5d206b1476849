import { createPublicKey } from 'node:crypto'
import https from 'node:https'
import { Readable } from 'node:stream'
import { promisify } from 'node:util'
import { signRequest } from '@plugwire/core'
import { awsSns } from '@plugwire/senders'
import { createTestKeys } from '@plugwire/senders/testing'
import MessageValidator from 'sns-validator'
import { expect, it, vi } from 'vitest'

const keys = await createTestKeys(awsSns)
// The library hands what it downloads to node:crypto, which takes a bare key too.
const pem = createPublicKey(keys.privateKey).export({ type: 'spki', format: 'pem' })
vi.spyOn(https, 'get').mockImplementation((_url, answer) => {
  answer(Object.assign(Readable.from([pem]), { statusCode: 200 }))
  return { on() {} }
})

it.each([
  { SignatureVersion: '1' },
  { SignatureVersion: '2', Subject: 'Größe' },
  { Type: 'SubscriptionConfirmation' },
])("signs %j as AWS's library verifies", async (fields) => {
  const body = JSON.stringify({ Message: 'Größe\n💥', ...fields })
  const { rawBody } = await signRequest({ ...keys, rawBody: body })
  const validator = new MessageValidator()
  const validate = promisify(validator.validate.bind(validator))
  await expect(validate(rawBody)).resolves.toMatchObject(fields)
  await expect(validate(rawBody.replace('💥', ''))).rejects.toThrow('signature is invalid')
})
