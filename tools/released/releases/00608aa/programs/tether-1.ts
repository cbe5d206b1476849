import { connectToTether } from 'plugwire/browser/tether'

const tether = await connectToTether<{ 'dice:rolled': { d20: number } }>()
tether.onModuleEvent((eventName, payload) => console.log(eventName, payload.d20))
tether.emit('dice:rolled', { d20: 17 })
