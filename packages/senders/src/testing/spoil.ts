// Ways to spoil a genuine delivery, which a receiver must then refuse.
import type { TestDelivery } from '@plugwire/core/testing'
import type { Simulation } from '../simulation'

/** Gives a delivery with each signature changed, or removed where `change` gives `undefined`. */
export function changeSignatures(
  simulation: Simulation,
  delivery: TestDelivery,
  change: (signature: string) => string | undefined,
): TestDelivery {
  if (simulation.changeSignature) return simulation.changeSignature(delivery, change)
  const names = signatureHeadersOf(simulation)
  const headers = Object.entries(delivery.headers).flatMap(([name, value]) => {
    const changed = names.includes(name.toLowerCase()) ? change(value) : value
    return changed ? [[name, changed]] : []
  })
  return { ...delivery, headers: Object.fromEntries(headers) }
}

function signatureHeadersOf({ sender, alsoSignsAs }: Simulation): string[] {
  const signature = 'a-marker'
  return [sender, ...(alsoSignsAs ? [alsoSignsAs] : [])]
    .flatMap((one) =>
      one.proof
        ? (one.proof.signatureHeaders ?? [])
        : Object.entries(one.writeSignature({ signature, id: '1', timestamp: '1' }))
            .filter(([, value]) => value.includes(signature))
            .map(([name]) => name),
    )
    .map((name) => name.toLowerCase())
}

/** Gives a delivery whose signed content was changed, or nothing if its sender signs no content. */
export function tamperWith(
  { covers, tamper }: Simulation,
  delivery: TestDelivery,
): TestDelivery | undefined {
  if (tamper) return tamper(delivery)
  if (covers === 'nothing') return undefined
  const { rawBody } = delivery
  const isForm = /^[\w%.-]+=/.test(rawBody)
  // Either change leaves a body that still parses.
  return { ...delivery, rawBody: isForm ? `${rawBody}&tampered=yes` : `${rawBody} ` }
}
