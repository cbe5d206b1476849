import { finished } from 'node:stream'
import type { Answer, BodyRead, Receiver } from '@plugwire/core'
import { PlugwireError } from '@plugwire/core'
import {
  type Admission,
  admit,
  describeReceiver,
  encodeAnswer,
  expectReceiver,
} from '@plugwire/core/adapter'
import { discardBody, readNodeBody, requestUrl } from '@plugwire/core/node'
import type { FastifyInstance, FastifyReply, FastifyRequest, HTTPMethods } from 'fastify'

/** The options of {@link fastifyPlugin}. */
export interface FastifyPluginOptions {
  /** The route, below any `prefix`. */
  path: string
  receiver: Receiver<FastifyRequest>
}

/** What the route learns about a request before its handler runs. */
interface Progress {
  contentType: string | undefined
  response: FastifyReply['raw']
  admission?: Admission
  read?: BodyRead
  hasReachedRoute?: true
}

const PROGRESS = Symbol('plugwire.progress')
type Tracked = FastifyRequest & { [PROGRESS]: Progress }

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
  app.addHook('preParsing', (request, reply, payload, done) => {
    const { headers } = request.raw
    const tracked = request as Tracked
    tracked[PROGRESS] = { contentType: headers['content-type'], response: reply.raw }
    // No parser runs for a GET, so nothing would swap it back.
    if (request.method !== 'GET') headers['content-type'] = 'application/json'
    done(null, payload)
  })

  app.removeAllContentTypeParsers()
  app.addContentTypeParser(['application/json', '*'], (request, payload, done) => {
    const progress = (request as Tracked)[PROGRESS]
    const { headers } = request.raw
    if (progress.contentType === undefined) delete headers['content-type']
    else headers['content-type'] = progress.contentType

    const admission = admit(receiver, request.headers)
    progress.admission = admission
    if (admission.refusal) {
      discardBody(payload)
      done(null)
      return
    }
    readNodeBody(payload, admission).then((read) => {
      progress.read = read
      done(null, read.rawBody)
      // The app's hooks are still running, and may answer in the route's place.
      if (!progress.hasReachedRoute) finished(progress.response, () => admission.release())
    }, done)
  })

  // Fastify waits for a returned reply by listening to its stream, so none is returned.
  function handler(request: FastifyRequest, reply: FastifyReply): void {
    const progress = (request as Tracked)[PROGRESS]
    const { admission, read: { rawBody, bodyError } = {} } = progress
    progress.hasReachedRoute = true
    const send = (answer: Answer): void => {
      const { status, headers, body } = encodeAnswer(answer)
      reply.code(status).headers(headers).send(body)
    }
    const { headers, method, raw } = request
    const answered = admission?.refusal
      ? Promise.resolve(admission.refusal)
      : receiver({
          headers,
          url: requestUrl(raw),
          method,
          admission,
          context: request,
          rawBody,
          bodyError,
        })
    answered.then(send).catch((error) => reply.send(error))
  }
  const method = [...(describeReceiver(receiver).methods ?? ['POST'])] as HTTPMethods[]
  app.route({ method, url: path, exposeHeadRoute: false, handler })
}
