import { expect, it, onTestFinished } from 'vitest'
import { RECIPES, writeProject } from './support/recipes'

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  module: 'Preserve',
  target: 'ES2022',
  types: ['node'],
}

// Nuxt imports this for each server route.
const NUXT = "declare const defineEventHandler: typeof import('h3-v1').defineEventHandler"

const FITS = `
  import type { IncomingMessage } from 'node:http'
  import Router from '@koa/router'
  import type { RequestEvent, RequestHandler } from '@sveltejs/kit'
  import type { ALBHandler, APIGatewayProxyHandler, APIGatewayProxyHandlerV2 } from 'aws-lambda'
  import type { H3Event } from 'h3-v1'
  import type { Context } from 'koa'
  import type { NextApiHandler } from 'next'
  import { fetchHandler, type Receiver } from 'plugwire/core'
  import { nodeHandler } from 'plugwire/core/node'
  import { POST as appRoute } from './app/hook/route'
  import { handler } from './lambda'
  import pagesRoute from './pages/api/hook'
  import { POST as kitRoute } from './src/routes/hook/+server'

  handler satisfies ALBHandler
  handler satisfies APIGatewayProxyHandler
  handler satisfies APIGatewayProxyHandlerV2
  kitRoute satisfies RequestHandler
  pagesRoute satisfies NextApiHandler

  // With webpack, next build refuses a route whose first parameter may be anything but a Request.
  declare const first: Parameters<typeof appRoute>[0]
  first satisfies Request

  // A receiver whose context is typed as the framework's.
  declare const typed: <C>() => Receiver<C>
  new Router().post('/', nodeHandler(typed<Context>()))
  defineEventHandler(nodeHandler(typed<H3Event>()))
  fetchHandler(typed<RequestEvent>()) satisfies RequestHandler

  declare const request: IncomingMessage
  // @ts-expect-error Node's request comes with a response.
  pagesRoute(request)`

it("has recipes that type-check, and that fit their frameworks' own types", async () => {
  const files = { ...RECIPES, 'nuxt.d.ts': NUXT, 'fits.ts': FITS }
  const tsconfig = JSON.stringify({ compilerOptions, files: Object.keys(files) })
  const project = writeProject({ ...files, 'tsconfig.json': tsconfig })
  onTestFinished(project.remove)
  expect(await project.typeCheck()).toEqual({ status: 0, output: '' })
})
