import { provideWebCrypto as provide } from '#crypto'

/**
 * Gives `crypto.subtle` on any runtime. Node 18 has no global `crypto`, which libraries such as jose
 * need, so there it also sets that global to the one that later versions have.
 */
export const provideWebCrypto = (): SubtleCrypto => provide()
