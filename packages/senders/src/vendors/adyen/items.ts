import { fieldsOf } from '@plugwire/core/signing'

type Fields = Record<string, unknown>

/** The items of a payments webhook. Other webhooks have none. */
export const itemsOf = ({ notificationItems: list }: Fields): Fields[] =>
  Array.isArray(list) ? list.map((one) => fieldsOf(fieldsOf(one).NotificationRequestItem)) : []

/** The same body with other items. */
export const withItems = (body: Fields, items: Fields[]): Fields => ({
  ...body,
  notificationItems: items.map((item) => ({ NotificationRequestItem: item })),
})

/** The signature that an item carries. */
export const signatureOf = (item: Fields): unknown => fieldsOf(item.additionalData).hmacSignature

/** The same item with another signature. */
export const withSignature = (item: Fields, hmacSignature: string | undefined): Fields => ({
  ...item,
  additionalData: { ...fieldsOf(item.additionalData), hmacSignature },
})

/**
 * The text that is signed for an item, or `undefined` if other fields could give the same text.
 * Adyen escapes nothing, so that holds only while a colon is confined to the merchant's reference.
 */
export function signedText(item: Fields): string | undefined {
  const { value, currency } = fieldsOf(item.amount)
  const before = [item.pspReference, item.originalReference, item.merchantAccountCode]
  const after = [value, currency, item.eventCode, item.success]
  const fields = [...before, item.merchantReference, ...after]
  if (fields.some((field) => field && typeof field === 'object')) return undefined
  return [...before, ...after].join('').includes(':') ? undefined : fields.join(':')
}
