'use client'

export { type UseTetherOptions, type UseTetherResult, useTether } from './use-tether'
export {
  type UseValetConvoOptions,
  type UseValetConvoResult,
  useValetConvo,
} from './use-valet-convo'
