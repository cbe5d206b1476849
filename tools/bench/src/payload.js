/** A valid secret for every sender, the one that decodes it included. */
export const SECRET = `whsec_${Buffer.from('a secret for benchmarks!').toString('base64')}`

/** A JSON body of about this size, which both the Tether and the Stripe sender can read. */
export function payload(bytes, id = 'evt_0') {
  const item = (n) => ({ id: `item_${n}`, name: `Item number ${n}`, quantity: n % 9, paid: true })
  const items = Array.from({ length: Math.max(1, Math.round((bytes - 90) / 68)) }, (_, n) =>
    item(n % 1000),
  )
  return JSON.stringify({
    id,
    object: 'event',
    type: 'paid',
    event: 'paid',
    data: { object: { items } },
  })
}
