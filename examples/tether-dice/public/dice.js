// The module: it rolls, tells the other players, and shows their rolls.
import { connectToTether } from '/plugwire/tether.js'

const MAX_ROLLS = 8
const find = (id) => document.getElementById(id)

const tether = await connectToTether().catch((error) => {
  find('status').textContent = error.message
  throw error
})
// Not one of Tether's known keys: the example's host adds it, and the bridge keeps it.
const name = tether.state.player?.name ?? 'Someone'

function render() {
  const { participants, ended } = tether.getSnapshot()
  const names = participants.map((participant) => participant.name).join(', ')
  find('player').textContent = tether.isSessionHost ? `${name} (host)` : name
  find('status').textContent = ended ? 'The session has ended.' : `At the table: ${names}`
  find('roll').disabled = Boolean(ended)
}

function showRoll(roll) {
  const item = document.createElement('li')
  // Other players choose these values, so they go in as text.
  item.textContent = `${roll?.name} rolled ${roll?.d20}`
  find('rolls').prepend(item)
  find('rolls').children[MAX_ROLLS]?.remove()
}

render()
tether.subscribe(render)
tether.onModuleEvent((eventName, payload) => {
  if (eventName === 'dice:rolled') showRoll(payload)
})
find('leave').addEventListener('click', tether.leave)
find('roll').addEventListener('click', () => {
  const roll = { name, d20: 1 + Math.floor(Math.random() * 20) }
  showRoll(roll)
  tether.emit('dice:rolled', roll)
})
