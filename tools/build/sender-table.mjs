import { join } from 'node:path'
import { root } from './workspace.mjs'

/** The page that `npm run senders` writes. */
export const TABLE_FILE = join(root, 'docs/sender-table.md')

const INTRODUCTION = `<!-- Written by \`npm run senders\` from each vendor's simulation.ts. -->

# All senders

Import a sender from \`plugwire/senders\`. [Senders](senders.md) says how to use and test one.

No sender has been run against its live service. "Checked against" gives the best evidence that the
signature is right: a library, an example signature that the vendor published, or only its docs. Each
library is the vendor's own, except \`standardwebhooks\`, which is that of the standard that it follows.
A sender marked † relies on something that is unconfirmed. Its name links to the details.

"Not signed" is what someone who has captured a delivery can change. If the time is not signed, they can
[replay the delivery](senders.md#what-a-signature-doesnt-cover) whenever they like.`

const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`

const anchorOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

function evidenceOf(checkedAgainst) {
  if (checkedAgainst.library) return `\`${checkedAgainst.library}\``
  return checkedAgainst === 'vector' ? 'A published vector' : 'Docs only'
}

const rowOf = ({ sender, facts }) =>
  row([
    `[\`${sender.name}\`](#${anchorOf(facts.title)})${facts.unconfirmed?.length ? ' †' : ''}`,
    facts.secret,
    facts.events,
    facts.unsigned,
    evidenceOf(facts.checkedAgainst),
  ])

function spanOf(seconds) {
  if (seconds > 3600 && seconds % 3600 === 0) return `${seconds / 3600} hours`
  return seconds > 60 && seconds % 60 === 0 ? `${seconds / 60} minutes` : `${seconds} s`
}

function limitsOf({ timestampUnit, readTimestamp, proof, toleranceSeconds = 300, deadlineMs }) {
  const signsTime = timestampUnit || readTimestamp || proof?.signsTime
  return [
    signsTime ? `The replay window is ${spanOf(toleranceSeconds)}.` : 'There is no replay window.',
    ...(deadlineMs ? [`It waits ${deadlineMs / 1000} s for an answer.`] : []),
    ...(proof?.signsUrl ? ['It signs its URL, so set [`publicUrl`](senders.md#signed-urls).'] : []),
  ].join(' ')
}

const sectionOf = ({ sender, facts, retries }) =>
  [
    `### ${facts.title}\n`,
    `- \`data\` is ${facts.data}.`,
    `- ${limitsOf(sender)}`,
    `- Retries: ${retries.summary}.`,
    ...(facts.notes ?? []).map((text) => `- ${text}`),
    ...(facts.unconfirmed?.length ? [`- **Unconfirmed:** ${facts.unconfirmed.join(' ')}`] : []),
  ].join('\n')

/** What {@link TABLE_FILE} should hold. */
export function tableSource(catalogue) {
  const head = ['Sender', 'Secret', 'Event names', 'Not signed', 'Checked against']
  const table = [row(head), row(head.map(() => '---')), ...catalogue.map(rowOf)].join('\n')
  const parts = [INTRODUCTION, table, '## Each vendor', ...catalogue.map(sectionOf)]
  return `${parts.join('\n\n')}\n`
}
