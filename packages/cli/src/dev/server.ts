import script from '../page/main.tsx?raw'
import style from '../page/style.css?raw'
import { servePage } from '../page-server'
import { type ApiOptions, createApi } from './api'

/** Serves the page of `plugwire dev`, and gives its address. */
export function startServer(options: ApiOptions & { port: number }): Promise<string> {
  const allowed = [
    `connect-src 'self' ${options.valet.url}; frame-src http: https:`,
    'img-src http: https: data:; media-src http: https: data:',
  ]
  const api = createApi(options)
  return servePage(
    { command: 'plugwire dev', title: 'Plugwire', script, style, allowed, api },
    options.port,
  )
}
