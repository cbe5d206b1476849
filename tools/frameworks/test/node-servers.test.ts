import { describe, expect, it } from 'vitest'
import { delivery, expectAdvice, expectHandled, itReceives, send } from './support/deliveries'
import { listen, useServer } from './support/programs'
import { changed, RECIPES, recipes } from './support/recipes'

describe('Express', () => {
  const main = `import { app } from './express'${listen('app')}`
  itReceives(useServer({ ...recipes('express.ts'), 'main.ts': main }))
})

describe('NestJS', () => {
  const main = `
    import { app } from './nest'
    await app.listen(0, '127.0.0.1')
    console.log(app.getHttpServer().address())`
  const useNest = (code) => useServer({ 'nest.ts': code, 'main.ts': main })

  describe('with rawBody', () => {
    const server = useNest(RECIPES['nest.ts'])
    itReceives(server)
    it('takes a body that Nest does not parse', () =>
      expectHandled(server, delivery({ type: null })))
  })

  describe('without rawBody', () => {
    const server = useNest(changed('nest.ts', [', { rawBody: true }', '']))
    it('names that option', () => expectAdvice(server, /NestJS, create the app with rawBody: true/))
  })
})

describe('Koa', () => {
  const main = `import { app } from './koa'${listen('app.callback()')}`
  const useKoa = (...edits) => useServer({ 'koa.ts': changed('koa.ts', ...edits), 'main.ts': main })
  const first = (middleware) => ['new Koa()', `new Koa().use(${middleware})`]

  describe('above the body parser', () => itReceives(useKoa()))

  describe('below the body parser', () => {
    const server = useKoa(first('bodyParser()'))
    itReceives(server)
    it('answers 500, not 401, if the parser changed the bytes', () =>
      expectAdvice(server, /In Koa, /, delivery({ start: '\ufeff' })))
  })

  describe('below a parser that keeps nothing', () => {
    const server = useKoa(first('(ctx, next) => ctx.req.toArray().then(next)'))
    it('says to move the route', () => expectAdvice(server, /In Koa, .* above/))
  })

  describe('with fetchHandler', () => {
    const server = useKoa(['nodeHandler', 'fetchHandler'], ['core/node', 'core'])
    it('names the right adapter', async () => {
      expect(await send(server, delivery())).not.toMatch(/^2/)
      await expect.poll(server.log).toMatch(/Koa.* use nodeHandler/)
    })
  })
})
