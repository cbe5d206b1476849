// `require-sender.cjs <sender>` prints a signed delivery. Given that text too, it verifies it.
const { createPublicKey } = require('node:crypto')
const { verify } = require('@plugwire/core')
const senders = require('@plugwire/senders')
const { catalogue, createDelivery, createTestKeys } = require('@plugwire/senders/testing')

const [name, signed] = process.argv.slice(2)
const sender = senders[name]

async function sign() {
  const keys = await createTestKeys(sender)
  const url = 'https://shop.example/hook'
  const delivery = await createDelivery({ ...keys, url, event: 'Notification' })
  return { delivery, secret: keys.secret, privateKey: keys.privateKey }
}

async function check({ delivery, secret, privateKey }) {
  const { keyPair } = catalogue.find((one) => one.sender.name === name)
  // Not `createTestKeys`, which would set the global before the sender has to.
  const spki = keyPair && createPublicKey(privateKey).export({ type: 'spki', format: 'der' })
  const keys = keyPair ? keyPair.trust(spki, { sender, secret }) : { sender, secret }
  const hadCrypto = 'crypto' in globalThis
  return { hadCrypto, ...(await verify({ ...keys, ...delivery })) }
}

const result = signed ? check(JSON.parse(signed)) : sign()
result.then((value) => console.log(JSON.stringify(value)))
