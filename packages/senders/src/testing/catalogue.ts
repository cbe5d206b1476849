// Written by `npm run senders`.
import type { Vendor } from '../simulation'
import { simulation as razorpay } from '../vendors/razorpay/simulation'
import { simulation as square } from '../vendors/square/simulation'

/** The simulation of every sender that Plugwire has. */
export const catalogue: readonly Vendor[] = [
  razorpay,
  square,
]
