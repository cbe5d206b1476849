import type { Answer, BodyRead, Receiver } from '@plugwire/core'
import { PlugwireError } from '@plugwire/core'
import { encodeAnswer, expectReceiver } from '@plugwire/core/adapter'
import { discardBody, readNodeBody } from '@plugwire/core/node'
import type { FastifyInstance, FastifyRequest } from 'fastify'

/** The options of {@link fastifyPlugin}. */
export interface FastifyPluginOptions {
  /** The route, below any `prefix`. */
  path: string
  receiver: Receiver<FastifyRequest>
}

/** What the route learns about a request before its handler runs. */
interface Progress {
  contentType: string | undefined
  refusal?: Answer | undefined
  read?: BodyRead
}

const PROGRESS = Symbol('plugwire.progress')
const progressOf = (request: FastifyRequest): Progress => Reflect.get(request, PROGRESS)

/**
 * Serves a receiver on Fastify 4 or 5. The plugin is encapsulated, so the app's other routes keep
 * their parsers and limits. The handlers' `context` is Fastify's request.
 *
 * @example app.register(fastifyPlugin, { path: '/hook', receiver })
 */
export async function fastifyPlugin(
  app: FastifyInstance,
  { path, receiver }: FastifyPluginOptions,
): Promise<void> {
  expectReceiver(receiver)
  if (typeof path !== 'string') {
    throw new PlugwireError('INVALID_ARGUMENT', "fastifyPlugin needs a path, such as '/hook'")
  }
  app.decorateRequest(PROGRESS, null)

  // Fastify refuses a malformed content type before any parser runs, and skips the parser for
  // some requests that have none. The header is swapped for that one step.
  app.addHook('preParsing', (request, _reply, payload, done) => {
    const { headers } = request.raw
    Reflect.set(request, PROGRESS, { contentType: headers['content-type'] } satisfies Progress)
    headers['content-type'] = 'application/json'
    done(null, payload)
  })

  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', (request, payload, done) => {
    const progress = progressOf(request)
    const { headers } = request.raw
    if (progress.contentType === undefined) delete headers['content-type']
    else headers['content-type'] = progress.contentType

    progress.refusal = receiver.precheck(headers)
    if (progress.refusal) {
      discardBody(payload)
      done(null)
      return
    }
    readNodeBody(payload, receiver.bodyLimit(headers)).then((read) => {
      progress.read = read
      done(null, read.rawBody)
    }, done)
  })

  // Fastify waits for a returned reply by listening to its stream, so none is returned.
  app.post(path, (request, reply) => {
    const { refusal, read } = progressOf(request)
    const send = (answer: Answer): void => {
      const { status, headers, body } = encodeAnswer(answer)
      reply.code(status).headers(headers).send(body)
    }
    if (refusal) return send(refusal)
    const { rawBody, bodyError } = read ?? {}
    receiver({ headers: request.headers, context: request, rawBody, bodyError })
      .then(send)
      .catch((error) => reply.send(error))
  })
}
