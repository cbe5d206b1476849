// The app of the React tests. It is bundled for the browser, and for Node to render on a server.
import { useTether, useValetConvo } from '@plugwire/browser/react'
import { createElement, StrictMode, useLayoutEffect } from 'react'

const hooks = { useTether, useValetConvo }
const useCommit = globalThis.document ? useLayoutEffect : () => {}

/** Calls a hook with an options object and callbacks that are new on every render. */
function Probe({ hook, options, label = 'first', token }) {
  const hear =
    (name) =>
    (...values) =>
      globalThis.heard.push([label, name, ...values])
  const result = hooks[hook]({
    ...structuredClone(options),
    fetchJwt: () => token,
    onModuleEvent: hear('event'),
    onSessionEnded: hear('ended'),
    onMessage: ({ message }) => hear('message')(message.content),
    onError: ({ code }) => hear('error')(code),
  })
  const { status, state, messages = [] } = result
  const text = [status, state?.lobbyId, ...messages.map(({ content }) => content)]
    .filter(Boolean)
    .join(' ')
  useCommit(() => {
    globalThis.result = result
    globalThis.commits.push(`${label}: ${text}`)
  })
  return createElement('p', null, text)
}

export const app = (props) => createElement(StrictMode, null, createElement(Probe, props))
