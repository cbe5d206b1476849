import { useTether, useValetConvo } from '@plugwire/browser/react'
import type { TetherState } from '@plugwire/browser/tether'
import type { Message, ValetClient } from '@plugwire/browser/valet'
import { expectTypeOf, it } from 'vitest'

it("narrows useTether's result, and types the module's events", () => {
  const { status, tether, state, error } = useTether<{ rolled: number; said: string }>({
    onModuleEvent(eventName, payload) {
      if (eventName === 'rolled') expectTypeOf(payload).toEqualTypeOf<number>()
    },
  })
  if (status === 'failed') expectTypeOf(error).toEqualTypeOf<Error>()
  if (tether) expectTypeOf(state).toEqualTypeOf<TetherState>()
  // @ts-expect-error There may be no connection yet.
  tether.leave()
  // @ts-expect-error The payload is a number.
  tether?.emit('rolled', '17')
  // @ts-expect-error The hook owns the signal.
  useTether({ signal: AbortSignal.abort() })
})

it("gives the client's own convo and send from useValetConvo", () => {
  type Opened = Awaited<ReturnType<ValetClient['openConvo']>>
  const { convo, send, messages } = useValetConvo({ agentId: 'a', fetchJwt: () => 'token' })
  expectTypeOf(convo).toEqualTypeOf<Opened | undefined>()
  expectTypeOf(send).toEqualTypeOf<Opened['send']>()
  expectTypeOf(messages).toEqualTypeOf<readonly Message[]>()
  // @ts-expect-error A token is needed.
  useValetConvo({ agentId: 'a' })
})
