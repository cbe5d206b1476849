import { Hono } from 'hono'
import { AtlasError, ensure } from '../errors'
import { isInteractionPlugin } from '../helpers'
import { attempt, within } from './deadline'
import type { Hooks } from './hooks'
import type { Settings } from './options'
import { callOf, type Entry, ignore, running, wire } from './registry'

/** The plugins' HTTP routes. */
export interface Routes {
  mount(): Promise<void>
  fetch(request: Request, env?: object): Promise<Response>
}

/** An error as a client gets it: with a code, and none of an exception's text. */
export const errorResponse = (status: number, code: AtlasError['code']): Response =>
  Response.json({ ok: false, error: { code } }, { status })

/** Each plugin gets an app of its own, so that its middleware reaches its own routes alone. */
export function createRoutes(settings: Settings, entries: readonly Entry[], hooks: Hooks): Routes {
  const { log, lifecycleTimeoutMs, timeoutMs } = settings

  function fail(err: unknown, request: Request): Response {
    log('error', 'A route failed', { path: new URL(request.url).pathname, err })
    const isLate = err instanceof AtlasError && err.code === 'TIMEOUT'
    return isLate ? errorResponse(504, 'TIMEOUT') : errorResponse(500, 'PLUGIN_FAILED')
  }

  const app = new Hono()
    .notFound(() => errorResponse(404, 'NOT_FOUND'))
    // By shape, since a plugin's HTTPException may be from another copy of Hono.
    .onError((error, c) => ('getResponse' in error ? error.getResponse() : fail(error, c.req.raw)))

  return {
    async mount() {
      const interactions = running(entries, isInteractionPlugin)
      // Longer ids first, so that `a` can't answer for `a/b`.
      for (const entry of interactions.sort((a, b) => b.plugin.id.length - a.plugin.id.length)) {
        const { plugin } = entry
        if (!plugin.routes) continue
        await wire(log, entry, 'routes', async () => {
          const own = new Hono()
          await attempt(lifecycleTimeoutMs, callOf(plugin, 'routes'), () => plugin.routes?.(own))
          app.route(`/api/plugins/${plugin.id}`, own)
        }).catch(ignore)
      }
    },
    async fetch(request, env) {
      const { method } = request
      // The path as the router reads it, so that an encoded one can't pass the hooks unseen.
      const path = app.getPath(request)
      const isWatched = path.startsWith('/api/')
      if (isWatched) {
        await hooks.notify('onRequest', {
          path,
          method,
          headers: Object.fromEntries(request.headers),
        })
      }
      const response = await within(timeoutMs, 'The route', async () => {
        const given = await app.fetch(request, env)
        ensure(
          typeof given?.arrayBuffer === 'function',
          'PLUGIN_FAILED',
          'A route must give a Response',
        )
        return given
      }).catch((error) => fail(error, request))
      if (isWatched) await hooks.notify('onResponse', { path, method, status: response.status })
      return response
    },
  }
}
