import { expect, it } from 'vitest'
import { setUp } from './support'

const file = new File(['abc'], 'a.txt')

async function openConvo() {
  const made = await setUp()
  const stored = () =>
    made.server
      .messages(made.convoId)
      .map(({ content, files }) => [content, ...files.map(({ filename }) => filename)])
  return { ...made, ...(await made.open()), stored }
}

it.each([
  ['an array', (files) => files],
  ['an iterator', (files) => files.values()],
  ['an array-like', (files) => ({ ...files, length: 2 })],
])('uploads %s of files in one request, then sends the text', async (_name, wrap) => {
  const { convo, stored, count } = await openConvo()
  const files = wrap([file, new File([], 'empty.png')])
  expect(await convo.send('See', { files })).toBeUndefined()
  expect([stored(), count('upload')]).toEqual([[['See', 'a.txt', 'empty.png']], 1])
})

it('makes a plain message when there are no files', async () => {
  const { convo, stored, count } = await openConvo()
  for (const files of [[], null, undefined]) await convo.send('a', { files })
  expect([stored(), count('upload')]).toEqual([[['a'], ['a'], ['a']], 0])
})

it.each([
  ['the options', (draft) => draft],
  ['messageId', (draft) => ({ messageId: draft })],
  ['messageId, beside an empty list', (draft) => ({ messageId: draft, files: [] })],
])('takes the result of uploadFiles as %s', async (_name, optionsOf) => {
  const { convo, stored } = await openConvo()
  await convo.send('See', optionsOf(await convo.uploadFiles([file])))
  expect(stored()).toEqual([['See', 'a.txt']])
})

it.each([
  ['a lone file', { files: file }, 'list of files'],
  ['a name for a list', { files: 'a.txt' }, 'list of files'],
  ['a name for a file', { files: [file, 'b.txt'] }, 'File or a Blob'],
  ['a missing file', { files: [undefined] }, 'File or a Blob'],
  ['files and a draft', { files: [file], messageId: 'id' }, 'not both'],
  ['a draft that was not awaited', { messageId: Promise.resolve() }, 'awaited'],
  ['a promise for the options', Promise.resolve(), 'after the text'],
  ['a list for the options', [file], 'after the text'],
  ['a file for the options', file, 'after the text'],
  ['a misnamed file', { file }, 'no option file'],
  ['misnamed files', { attachments: [file] }, 'no option attachments'],
  ["the wire's name for a draft", { message_id: 'id' }, 'no option message_id'],
  ['an id for the options', 'id', 'after the text'],
])('refuses %s, and sends nothing', async (_name, options, cause) => {
  const { convo, count } = await openConvo()
  const error = { code: 'INVALID_ARGUMENT', message: expect.stringContaining(cause) }
  await expect(convo.send('a', options)).rejects.toMatchObject(error)
  expect([count('upload'), count('send')]).toEqual([0, 0])
})

it.each([
  ['send', { status: 500 }],
  ['send', { status: 429 }],
  ['upload', { status: 413 }],
  ['upload', { status: 401, times: 3 }],
])('emits one error for a %s with %j, then rejects with it', async (route, fault) => {
  const { server, convo, heard, stored } = await openConvo()
  server.failNext(route, fault)
  const error = await convo.send('a', { files: [file] }).catch((thrown) => thrown)
  expect(heard.error).toEqual([{ error, phase: 'fetch' }])
  expect(heard.error[0].error).toBe(error)
  expect([error.status, stored(), convo.closed]).toEqual([fault.status, [], false])
})

it.each([
  ['send', { drop: true }, 'NETWORK'],
  ['upload', { drop: true }, 'NETWORK'],
  ['upload', { status: 200 }, 'BAD_RESPONSE'],
])('only rejects for a %s with %j', async (route, fault, code) => {
  const { server, convo, heard, stored } = await openConvo()
  server.failNext(route, fault)
  await expect(convo.send('a', { files: [file] })).rejects.toMatchObject({ code })
  expect([heard.error, stored()]).toEqual([[], []])
})
