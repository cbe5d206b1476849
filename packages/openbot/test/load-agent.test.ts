import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { createHost, loadAgent } from '../src/host'
import { folderWith, plugin, refusal } from './support'

const TEXT = `---
name: Café
description: |
  Two
  lines
plugins:
  - a
  - id: "@scope/b"
    config:
      size: 2
---

Be kind.

---
Be brief.
`

const fileOf = (content) => join(folderWith({ 'cafe/AGENT.md': content }), 'cafe/AGENT.md')
const utf16 = () => Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le')

it.each([
  ['LF', TEXT],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['a byte-order mark', `\uFEFF${TEXT}`],
  ['UTF-16', utf16()],
  ['big-endian UTF-16', utf16().swap16()],
  [
    'blank lines first, and spaces after the fences',
    `\n\n${TEXT.replace('---', '--- ').replace('2\n---', '2\n---\t')}`,
  ],
])('reads a file with %s', async (_, content) => {
  expect(await loadAgent(fileOf(content))).toStrictEqual({
    id: 'cafe',
    name: 'Café',
    description: 'Two\nlines\n',
    instructions: 'Be kind.\n\n---\nBe brief.',
    plugins: [{ id: 'a' }, { id: '@scope/b', config: { size: 2 } }],
  })
})

it.each(['Help.', '---\n---\nHelp.', '---\nplugins:\nother: 1\n---\nHelp.'])(
  'reads %j, by its folder or its URL',
  async (content) => {
    const file = fileOf(content)
    for (const path of [join(file, '..'), pathToFileURL(file)]) {
      expect(await loadAgent(path)).toEqual({
        id: 'cafe',
        name: 'cafe',
        description: '',
        instructions: 'Help.',
        plugins: [],
      })
    }
  },
)

it.each([
  [1, 'The file is empty', ' \n'],
  [2, 'The front matter has no closing', '\n---\nname: A\n'],
  [1, 'The settings on line 2 need a ---', 'name: A\nplugins:\n  - a\n---\n'],
  [3, 'Map keys must be unique', '---\nname: A\nname: B\n---'],
  [3, 'Tabs are not allowed', '---\r\nplugins:\r\n\t- hunter2\r\n---'],
  [3, 'Plain value cannot start with', '---\nplugins:\n  - @scope/a\n---'],
  [2, 'expected object', '---\n- a\n---'],
  [2, 'The front matter has a control', '---\n\x1b[1mname: A\n---'],
  ...['*', '!', '|', '>', '!x!'].map((mark) => [
    3,
    'This is not valid YAML',
    `---\nname: A\nimage: ${mark}hunter2\n---`,
  ]),
  [4, 'config is no setting here', '---\nplugins:\n  - id: a\nconfig:\n  key: 1\n---'],
  [2, 'plugin is no setting here', '---\nplugin:\n  - a\n---'],
  [3, 'plugins: expected array', '---\nname: A\nplugins: a\n---'],
  [5, 'plugins[1].id: ', '\n---\nplugins:\n  - a\n  - config: {}\n---'],
  [4, 'plugins[0].config: ', '---\nplugins:\n  - id: a\n    config: 3\n---'],
  [3, 'plugins[0]: Unrecognized key: "key"', '---\nplugins:\n  - id: a\n    key: hunter2\n---'],
  [2, 'This is not UTF-8', Buffer.from(TEXT, 'latin1')],
  [1, 'This is not UTF-8', Buffer.from(TEXT, 'utf16le')],
])('names line %i: %s', async (line, text, content) => {
  const file = fileOf(content)
  const error = await loadAgent(file).catch((thrown) => thrown)
  expect(error).toEqual(refusal('INVALID_AGENT_FILE', `${file}:${line}: ${text}`))
  expect(error.message).not.toContain('hunter2')
})

it('makes an id of a folder whose name is none', async () => {
  const agent = await loadAgent(join(folderWith({ 'My Agent/AGENT.md': 'Help.' }), 'My Agent'))
  const host = await createHost({ agents: [agent] })
  expect((await host.storage.getAgentDetails({ agentId: 'My-Agent' })).name).toBe('My Agent')
})

it('names a file that is missing', async () => {
  await expect(loadAgent(folderWith())).rejects.toThrow(
    'AGENT.md: The file could not be read (ENOENT)',
  )
})

it('names the line of a plugin that is unknown, or has a bad config', async () => {
  const agents = [await loadAgent(fileOf(TEXT))]
  await expect(createHost({ agents })).rejects.toThrow(
    'AGENT.md:7: The plugin "a" of "cafe" is unknown',
  )
  const configSchema = { properties: { size: { type: 'string' } } }
  const plugins = ['a', '@scope/b'].map((id) => plugin(() => {}, { id, configSchema }))
  await expect(createHost({ agents, plugins })).rejects.toThrow(/AGENT.md:8: .* bad config: size/)
})
