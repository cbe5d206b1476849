// Module hooks that load another package in place of `bullmq`.
let library

export function initialize(name) {
  library = name
}

export const resolve = (specifier, context, next) =>
  next(specifier === 'bullmq' ? library : specifier, context)
