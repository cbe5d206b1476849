import type { Sender } from '@plugwire/core'
import type { Simulation } from '../simulation'
import { catalogue } from './catalogue'

/** Finds the simulation of a sender in the catalogue, or of one that was made from it. */
export const simulationOf = (sender: Sender | undefined): Simulation | undefined =>
  catalogue.find((one) => one.sender.name === sender?.name)
