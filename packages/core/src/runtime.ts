import { PlugwireError } from './errors'

/** Gives a feature of the runtime, or throws an error that names it. */
export function need<Feature>(feature: Feature | undefined, name: string): Feature {
  if (feature) return feature
  const message = `This runtime has no ${name}. In Jest, use the node environment`
  throw new PlugwireError('UNSUPPORTED_RUNTIME', message)
}
