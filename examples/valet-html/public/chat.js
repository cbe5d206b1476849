import { ValetClient } from '/plugwire/valet.js'

const [log, status, form, input, button] = [
  '[role=log]',
  '[role=status]',
  'form',
  'input',
  'button',
].map((selector) => document.querySelector(selector))
const say = (text) => {
  status.textContent = text
}

async function fetchJwt() {
  const response = await fetch('/api/valet/jwt')
  if (!response.ok) throw new Error(`The token route answered ${response.status}`)
  return response.text()
}

async function start() {
  const config = await (await fetch('/api/valet/config')).json()
  const valet = new ValetClient({ ...config, fetchJwt })
  const ongoing = (await valet.listConvos()).find(({ closed }) => !closed)
  const convo = await valet.openConvo(
    ongoing ? { convoId: ongoing.id } : await valet.startSession(),
  )

  convo.on('message', ({ message }) => {
    const bubble = document.createElement('p')
    bubble.textContent = message.content
    bubble.classList.toggle('mine', message.from === 'appuser')
    log.append(bubble)
    say('')
  })
  convo.on('ready', () => say(''))
  convo.on('turn_done', ({ reason }) => say(reason === 'ok' ? '' : `No reply: ${reason}`))
  convo.on('typing', ({ state, label }) => say(state === 'start' ? label : ''))
  convo.on('convo_state', ({ state, closed_user_message: text }) => say(text ?? `Now ${state}`))
  convo.on('error', ({ error, phase }) => {
    // A refused send also rejects, and is shown there.
    if (phase !== 'fetch') say(error.message)
  })

  form.addEventListener('submit', async (event) => {
    event.preventDefault()
    button.disabled = true
    // The text stays in the box if it could not be sent.
    await convo.send(input.value).then(
      () => form.reset(),
      (error) => say(error.message),
    )
    button.disabled = false
  })
  button.disabled = false
}

start().catch((error) => say(error.message))
