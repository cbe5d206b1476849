// One line for each folder in `vendors`. After adding one, run `npm run senders`.
export * from './vendors/razorpay/sender'
export * from './vendors/square/sender'
