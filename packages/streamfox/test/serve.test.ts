import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { get as httpGet } from 'node:http'
import { get as httpsGet } from 'node:https'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { generate } from 'selfsigned'
import { expect, it, onTestFinished, vi } from 'vitest'
import { serve } from '../src'
import { setUp } from './support'

async function start(options, { plugin } = setUp()) {
  const running = await serve(plugin, { port: 0, ...options })
  onTestFinished(running.close)
  return { ...running, port: running.server.address().port }
}

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), contents)
  }
  return folder
}

/** Unlike `fetch`, it sends the path as it is written. */
async function request(options, get = httpGet) {
  const [response] = await once(get({ host: '127.0.0.1', ...options }), 'response')
  return { status: response.statusCode, headers: response.headers, text: await text(response) }
}

it('gives its three URLs, and opens none', async () => {
  const openURL = vi.fn()
  const { url, installURL, launchURL, port } = await start({
    basePath: '/v1',
    integration: { openURL },
  })
  expect([url, installURL, launchURL]).toEqual([
    `http://127.0.0.1:${port}/v1/manifest`,
    `streamfox://127.0.0.1:${port}/v1/manifest`,
    `https://streamfox.app/#?addonOpen=http%3A%2F%2F127.0.0.1%3A${port}%2Fv1%2Fmanifest`,
  ])
  expect((await fetch(url)).status).toBe(200)
  expect(openURL).not.toHaveBeenCalled()
})

it('uses the public URL and the scheme everywhere, and outlives a link that will not open', async () => {
  const openURL = vi.fn().mockRejectedValue(new Error('No desktop'))
  const logger = { error: vi.fn() }
  const { launchURL, port } = await start({
    publicURL: 'https://films.example.com',
    logger,
    integration: {
      installScheme: 'fox',
      launchBaseURL: 'https://app.example.com/?a=1',
      autoOpen: 'install',
      openURL,
    },
  })
  expect(openURL).toHaveBeenCalledWith('fox://films.example.com/manifest')
  expect(launchURL).toBe(
    'https://app.example.com/?a=1&addonOpen=https%3A%2F%2Ffilms.example.com%2Fmanifest',
  )
  expect(JSON.parse((await request({ port, path: '/studio-config' })).text).deeplink.scheme).toBe(
    'fox',
  )
  expect(logger.error).toHaveBeenCalledOnce()
})

it('serves TLS from PEM or from files', async () => {
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keySize: 2048,
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  })
  const folder = folderWith({ key, cert })
  for (const tls of [
    { key, cert },
    { keyPath: join(folder, 'key'), certPath: join(folder, 'cert') },
  ]) {
    const { url, port } = await start({ tls })
    expect(url).toMatch(/^https:/)
    expect((await request({ port, path: '/manifest', ca: cert }, httpsGet)).status).toBe(200)
  }
})

it.each([
  [{ protocol: 'https' }, 'tls needs key'],
  [{ tls: { keyPath: 'missing.pem', cert: 'a' } }, 'tls.keyPath could not be read (ENOENT)'],
  [{ port: 70_000 }, 'port must be at most 65535'],
  [{ integration: { installScheme: 'javascript' } }, 'integration.installScheme'],
])('refuses %j', async (options, message) => {
  await expect(start(options)).rejects.toThrow(message)
})

it('rejects if its port is taken', async () => {
  await expect(start({ port: (await start()).port })).rejects.toThrow('EADDRINUSE')
})

it('lets a running request finish when it closes', async () => {
  const server = setUp()
  const { port, close } = await start({}, server)
  server.handler.mockImplementation(async () => {
    close()
    await new Promise((resolve) => setTimeout(resolve, 150))
    return { item: null }
  })
  expect((await request({ port, path: '/meta/movie/tt1' })).status).toBe(200)
  await close()
  await expect(request({ port, path: '/manifest', agent: false })).rejects.toThrow('ECONNREFUSED')
})

it('serves a custom bundle, and nothing outside its folder', async () => {
  const folder = folderWith({
    'dist/index.html': '<h1>Mine</h1>',
    'dist/favicon.ico': 'icon',
    'dist/assets/js/my app.js': 'run()',
    'dist/.env': 'SECRET',
    'dist-private/key.txt': 'SECRET',
    'key.txt': 'SECRET',
  })
  symlinkSync(join(folder, 'key.txt'), join(folder, 'dist/assets/link.txt'))
  symlinkSync(join(folder, 'dist-private'), join(folder, 'dist/assets/sibling'))
  const { port } = await start({
    frontend: {
      mountPath: '/installer',
      distPath: join(folder, 'dist'),
      assetsMountPath: '/static',
    },
  })

  for (const path of ['/installer', '/installer/']) {
    expect(await request({ port, path })).toMatchObject({
      text: '<h1>Mine</h1>',
      headers: { 'cache-control': 'no-cache' },
    })
  }
  expect(await request({ port, path: '/static/js/my%20app.js' })).toMatchObject({
    text: 'run()',
    headers: {
      'content-type': 'text/javascript; charset=utf-8',
      'cache-control': 'public, max-age=3600',
    },
  })
  expect((await request({ port, path: '/installer/favicon.ico' })).text).toBe('icon')

  for (const name of [
    ...[
      '../../key.txt',
      '..%2f..%2fkey.txt',
      '%2e%2e/%2e%2e/key.txt',
      '..%5c..%5ckey.txt',
      '..%2f.env',
    ],
    ...['..%2f..%2fdist-private/key.txt', encodeURIComponent(join(folder, 'key.txt'))],
    ...['link.txt', 'sibling/key.txt', 'js', 'a%00.js', 'missing.js', '.env'],
  ]) {
    for (const path of [`/static/${name}`, `/installer/${name}`]) {
      const { status, text } = await request({ port, path })
      const refusal = name.startsWith('%2e') ? [400, 'REQUEST_INVALID'] : [404, 'NO_HANDLER']
      expect([path, status, JSON.parse(text).error.code]).toEqual([path, ...refusal])
    }
  }
})
