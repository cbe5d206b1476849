// Vendors write an ECDSA signature in DER, as two integers. Web Crypto wants 32 bytes of each.
const SEQUENCE = 0x30
const INTEGER = 0x02
const SIZE = 32

/** Gives the 64 bytes of a P-256 signature, or `undefined` if it is not one in DER. */
export function fromDer(der: Uint8Array): Uint8Array | undefined {
  if (der[0] !== SEQUENCE || der[1] !== der.length - 2) return undefined
  const raw = new Uint8Array(2 * SIZE)
  let at = 2
  for (const end of [SIZE, 2 * SIZE]) {
    const length = der[at + 1] ?? 0
    const digits = withoutZeros(der.subarray(at + 2, at + 2 + length))
    if (der[at] !== INTEGER || digits.length > SIZE) return undefined
    raw.set(digits, end - digits.length)
    at += 2 + length
  }
  return at === der.length ? raw : undefined
}

/** Writes the 64 bytes of a P-256 signature in DER. */
export function toDer(raw: Uint8Array): Uint8Array {
  const integers = [raw.subarray(0, SIZE), raw.subarray(SIZE)].flatMap((half) => {
    const digits = [...withoutZeros(half)]
    // With its top bit set, it would be read as negative.
    if ((digits[0] ?? 0x80) >= 0x80) digits.unshift(0)
    return [INTEGER, digits.length, ...digits]
  })
  return Uint8Array.of(SEQUENCE, integers.length, ...integers)
}

function withoutZeros(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex(Boolean)
  return bytes.subarray(first < 0 ? bytes.length : first)
}
