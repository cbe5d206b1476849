import { type ClientEventMap, ValetClient } from 'plugwire/browser/valet'

const input = document.querySelector('input') as HTMLInputElement

/** As text, since other people write the messages. */
function show(textContent: string): void {
  document.querySelector('div')?.append(Object.assign(document.createElement('p'), { textContent }))
}

const config = await (await fetch('/api/config')).json()
const valet = new ValetClient({ ...config, fetchJwt: async () => (await fetch('/api/jwt')).text() })
const convo = await valet.openConvo(await valet.startSession())
convo.on('message', ({ message }) => show(`${message.from}: ${message.content}`))
convo.on('error', (event: ClientEventMap['error']) => {
  // A refused send also rejects, and is shown there.
  if ('phase' in event && event.phase !== 'fetch') show(event.error.message)
})

input.form?.addEventListener('submit', (event) => {
  event.preventDefault()
  convo.send(input.value).then(
    () => input.form?.reset(),
    (error) => show(error.message),
  )
})
