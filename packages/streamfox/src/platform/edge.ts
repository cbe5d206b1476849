import { ProtocolError } from '../errors'

const needsNode = (feature: string, instead: string) => (): never => {
  throw ProtocolError.internal(`${feature} needs Node. ${instead}`)
}

/** Stands in where there are no files. */
export const openFolder = needsNode('frontend.distPath', "Use the platform's static assets")
/** Stands in where there are no sockets. */
export const listen = needsNode('serve', 'Export createServer(plugin) instead')
/** Stands in where there is no desktop. */
export const openInBrowser = needsNode('autoOpen', 'Leave it out')
