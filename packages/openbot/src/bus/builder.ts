import { ensure } from '../errors'
import type {
  PluginBuilder,
  PluginEventHandler,
  PluginEventInterceptor,
  PluginFactory,
} from '../types/runtime'

/** A function that a plugin has added, and the words that name it in a message. */
export interface Listener<Call> {
  call: Call
  label: string
}

/** One run's handlers and interceptors, by event type or `*`. */
export interface Listeners {
  handlers: Map<string, Listener<PluginEventHandler>[]>
  interceptors: Map<string, Listener<PluginEventInterceptor>[]>
}

/** Whether a value is a promise. The caller refuses it, so its failure must not end the process. */
export function isStrayPromise(value: unknown): boolean {
  if (value instanceof Promise) value.catch(() => {})
  return value instanceof Promise
}

/** Lets one plugin add its listeners. */
export function subscribe(listeners: Listeners, pluginId: string, plugin: PluginFactory): void {
  function add(noun: 'handler' | 'interceptor', type: unknown, call: unknown): PluginBuilder {
    const usage = `builder.${noun === 'handler' ? 'on' : 'intercept'} takes an event type and a function`
    ensure(typeof type === 'string' && typeof call === 'function', 'INVALID_PLUGIN', usage)
    const byType: Map<string, Listener<unknown>[]> = listeners[`${noun}s`]
    const label = `The ${noun} for ${JSON.stringify(type)} in ${JSON.stringify(pluginId)}`
    // A new list, so that an event under way keeps the listeners that it started with.
    byType.set(type, [...(byType.get(type) ?? []), { call, label }])
    return builder
  }

  const builder: PluginBuilder = {
    on: (type, handler) => add('handler', type, handler),
    intercept: (first: unknown, second?: unknown) =>
      second === undefined ? add('interceptor', '*', first) : add('interceptor', first, second),
    use(other) {
      const hint = isStrayPromise(other) ? ', and not be async' : ''
      const usage = `factory must give a function of the builder${hint}: factory: (context) => (builder) => { … }`
      ensure(typeof other === 'function', 'INVALID_PLUGIN', usage)
      const message = 'The function of the builder must not be async: nothing waits for it'
      ensure(!isStrayPromise(other(builder)), 'INVALID_PLUGIN', message)
      return builder
    },
  }
  builder.use(plugin)
}
