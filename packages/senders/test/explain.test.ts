import { expect, it, vi } from 'vitest'
import { razorpay, square } from '../src/index'
import { createDelivery, explain } from '../src/testing/index'

const key = { sender: square, secret: 'a-signature-key' }
const signedFor = (url) => createDelivery({ ...key, url, event: 'payment.updated' })

it.each([
  ['https://a.example/hook', 'http://a.example/hook', 'with https.'],
  ['https://a.example/hook', 'http://a.example:3000/hook', 'with https and no port.'],
  ['https://a.example/hook/', 'https://a.example/hook', 'a slash at the end'],
  ['https://a.example/hook?a=1', 'https://a.example/hook/?a=1', 'no slash at the end'],
  ['https://a.example/hook', 'https://a.example/hook?added=1', 'no query'],
])('finds that %s was signed when %s was tried', async (signed, url, words) => {
  const { cause, message } = await explain({ ...key, ...(await signedFor(signed)), url })
  expect(cause).toBe('other_url')
  expect(message).toContain(words)
  expect(message).toContain('publicUrl')
})

it("finds the host that a proxy names, and doesn't repeat it", async () => {
  const { headers, rawBody } = await signedFor('https://a.example/hook')
  const { cause, message } = await explain({
    ...key,
    rawBody,
    headers: { ...headers, 'X-Forwarded-Host': 'a.example' },
    url: 'http://localhost:3000/hook',
  })
  expect(cause).toBe('other_url')
  expect(message).toContain('X-Forwarded-Host and https')
  expect(message).not.toContain('a.example')
})

it('points to the URL when it finds no cause', async () => {
  const delivery = await signedFor('https://a.example/hook')
  const { cause, message } = await explain({ ...key, ...delivery, url: 'https://b.example/x' })
  expect(cause).toBe('unknown')
  expect(message).toContain('square also signs its URL')
})

it("finds core's causes for a sender with a proof", async () => {
  const delivery = await signedFor('https://a.example/hook')
  const causeWith = async (change) => (await explain({ ...key, ...delivery, ...change })).cause
  expect(await causeWith({})).toBe('valid')
  expect(await causeWith({ secret: `"${key.secret}"` })).toBe('secret_quoted')
  expect(await causeWith({ rawBody: `${delivery.rawBody}\n` })).toBe('body_newline')
})

it('names the sender that did sign, and fetches nothing to find it', async ({ onTestFinished }) => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No network'))
  onTestFinished(() => fetch.mockRestore())
  const delivery = await signedFor('https://a.example/hook')
  expect(await explain({ ...key, ...delivery, sender: razorpay })).toEqual({
    cause: 'other_sender',
    message: 'The request is signed as square signs. Use that sender.',
  })
  expect(fetch).not.toHaveBeenCalled()
})
