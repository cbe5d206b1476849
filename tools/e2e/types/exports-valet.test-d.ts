import {
  type AnyServerEvent,
  type ChaosConfig,
  type ClientEventMap,
  type ClientEventName,
  type CloseReason,
  type Convo,
  type ErrorEvent,
  type Lockout,
  type MessageEvent,
  type OpenConvoOptions,
  type PingEvent,
  ValetClient,
  type ValetClientConfig,
  type ValetConvo,
} from '@plugwire/browser/valet'
import { expectTypeOf, it } from 'vitest'

declare const convo: ValetConvo

it("has the names of Valet's SDK", () => {
  expectTypeOf(ValetClient).constructorParameters.toEqualTypeOf<[ValetClientConfig]>()
  expectTypeOf<ValetClientConfig['pauseOnHidden']>().toEqualTypeOf<boolean | undefined>()
  expectTypeOf<OpenConvoOptions>().toEqualTypeOf<{ convoId: string }>()
  expectTypeOf<PingEvent>().toEqualTypeOf<{ type: 'ping' }>()
  expectTypeOf<AnyServerEvent['type']>().toEqualTypeOf<ClientEventName | 'ping'>()
  expectTypeOf<CloseReason>().toEqualTypeOf<
    'server_cap' | 'shutdown' | 'auth_expiring' | 'stalled'
  >()
  expectTypeOf<ClientEventName>().toEqualTypeOf<
    'message' | 'typing' | 'convo_state' | 'turn_done' | 'ready' | 'closed' | 'error'
  >()
  expectTypeOf<ClientEventMap['message']>().toEqualTypeOf<MessageEvent>()
  expectTypeOf<ChaosConfig>().toEqualTypeOf<{
    dropEvery?: number
    stallFor?: number
    forceReconnect?: boolean
  }>()
  expectTypeOf(convo._chaos).toEqualTypeOf<ChaosConfig>()
})

it('takes handlers that are typed with ClientEventMap', () => {
  const subscribe = <Name extends ClientEventName>(
    name: Name,
    handler: (event: ClientEventMap[Name]) => void,
  ) => convo.on(name, handler)
  subscribe('message', (event) => expectTypeOf(event).toEqualTypeOf<MessageEvent>())
  convo.on('error', (event: ClientEventMap['error']) => {
    if ('error' in event) expectTypeOf<'fetch'>().toExtend<typeof event.phase>()
    else expectTypeOf(event.reason).toEqualTypeOf<'temporary_failure'>()
  })
})

it('tells errors apart by their reason', () => {
  convo.on('error', (event) => {
    expectTypeOf(event).toExtend<ErrorEvent>()
    if ('reason' in event) expectTypeOf(event.reason).toEqualTypeOf<'temporary_failure'>()
    else expectTypeOf(event.error.retryAfterSeconds).toEqualTypeOf<number | undefined>()
  })
})

it('types sessions, attachments and pausing', async () => {
  const valet = new ValetClient({ agentId: 'a', fetchJwt: async () => 'token' })
  const session = await valet.startSession()
  expectTypeOf(session.lockout).toEqualTypeOf<Lockout>()
  expectTypeOf(session.attachmentPolicy.allowed_mime_types).toEqualTypeOf<string[]>()
  const opened = await valet.openConvo(session)
  expectTypeOf(opened).toExtend<Convo>()
  expectTypeOf([opened.pause, opened.resume]).toEqualTypeOf<(() => void)[]>()
  const file = new File([], 'a.txt')
  await opened.send('a', { files: [file] })
  await opened.send('a', { files: new HTMLInputElement().files })
  await opened.send('a', { messageId: await opened.uploadFiles([file]) })
  // @ts-expect-error A file must be in a list.
  await opened.send('a', { files: file })
})
