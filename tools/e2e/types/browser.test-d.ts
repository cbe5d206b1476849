import { connectToTether } from '@plugwire/browser/tether'
import { hostModule } from '@plugwire/browser/tether-host'
import { type Message, ValetClient, type ValetError } from '@plugwire/browser/valet'
import { expectTypeOf, it } from 'vitest'

interface Events {
  rolled: { d20: number }
  reset: undefined
}

it("types a module's own events", async () => {
  const tether = await connectToTether<Events>({
    targetWindow: window,
    parentWindow: window.parent,
  })
  tether.emit('rolled', { d20: 1 })
  tether.emit('reset')
  // @ts-expect-error The payload is missing.
  tether.emit('rolled')
  // @ts-expect-error There is no such event.
  tether.emit('roled', { d20: 1 })
  tether.onModuleEvent((name, payload) => {
    if (name === 'rolled') expectTypeOf(payload).toEqualTypeOf<{ d20: number }>()
  })
  tether.onModuleEvent((name) => void expectTypeOf(name).toEqualTypeOf<keyof Events>())
  tether.onModuleEvent(
    (_name, _payload, unknownKeys?: Record<string, unknown>) => void unknownKeys?.from,
  )

  const host = hostModule<Events>({ iframe: new HTMLIFrameElement(), state: tether.state })
  // @ts-expect-error The payload has the wrong type.
  host.broadcast('rolled', { d20: '1' })
})

it('takes any event by default', async () => {
  const tether = await connectToTether()
  tether.emit('anything')
  tether.onModuleEvent((_name, payload) => expectTypeOf(payload).toBeUnknown())
})

it("types a convo's events by name", async () => {
  const valet = new ValetClient({ agentId: 'a', fetchJwt: async () => 'token' })
  const convo = await valet.openConvo(await valet.startSession())
  convo.on('message', ({ message }) => expectTypeOf(message).toEqualTypeOf<Message>())
  convo.on('error', ({ error }) => expectTypeOf(error).toEqualTypeOf<ValetError>())
  // @ts-expect-error There is no such event.
  convo.on('mesage', () => {})
})
