// Runs in Tether's iframe, once for each participant.
import { connectToTether } from 'plugwire/browser/tether'

const status = document.querySelector('p') as HTMLElement
const tether = await connectToTether<{ waved: undefined }>()
let waves = 0

function render(): void {
  const { participants, ended } = tether.getSnapshot()
  status.textContent = ended
    ? 'The session has ended.'
    : `${participants.length} here, ${waves} waves`
}

render()
tether.subscribe(render)
tether.onModuleEvent(() => {
  waves++
  render()
})
document.querySelector('button')?.addEventListener('click', () => tether.emit('waved'))
