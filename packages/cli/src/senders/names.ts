/** Every sender, as `--sender` names it. */
export const SENDER_NAMES = [
  'mushi',
  'tether',
  'stripe',
  'standardWebhooks',
  'github',
  'slack',
  'shopify',
  'linear',
  'paddle',
  'discord',
] as const

/** One of {@link SENDER_NAMES}. */
export type SenderName = (typeof SENDER_NAMES)[number]
