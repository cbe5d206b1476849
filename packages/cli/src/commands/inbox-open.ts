import { once } from 'node:events'
import open from 'open'
import { createApi } from '../inbox/api'
import { type SourceOptions, withInbox } from '../inbox/source'
import { toPort } from '../input'
import { print, warn } from '../output'
import script from '../page/inbox/main.tsx?raw'
import style from '../page/inbox/style.css?raw'
import { servePage } from '../page-server'

interface Options extends SourceOptions {
  port?: string
  open: boolean
}

const PAGE = {
  command: 'plugwire inbox open',
  title: 'Plugwire inbox',
  script,
  style,
  allowed: ["connect-src 'self'; img-src data:"],
}

/** `plugwire inbox open`. It runs until it is interrupted. */
export async function openPage(options: Options): Promise<void> {
  const port = toPort(options.port)
  await withInbox(options, async (source) => {
    // An inbox that can't be read should fail here, and not in the browser.
    await source.inbox.counts()
    const url = await servePage({ ...PAGE, api: createApi(source) }, port)
    print('The inbox is at ', ['bold', url])
    print(['dim', 'Whoever has this address can read and replay deliveries. Ctrl+C stops it.'])
    if (options.open && process.stdout.isTTY)
      open(url).catch(() => warn('No browser could be opened.'))
    await Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)))
  })
}
