export type { Envelope, EnvelopeInput } from '../senders/envelope'
export { createDelivery, type DeliveryOptions, type TestDelivery } from './create-delivery'
export { type ExplainOptions, type Explanation, explain } from './explain'
export type { Cause } from './guesses'
