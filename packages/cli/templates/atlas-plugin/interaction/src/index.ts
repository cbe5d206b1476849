import { definePlugin } from 'plugwire/atlas'

export default definePlugin({
  id: 'my-plugin',
  types: ['interaction'],
  version: '0.1.0',
  // Anyone can reach these routes, unless you check who they are.
  routes: (app) => app.get('/ping', (c) => c.text('pong')),
})
