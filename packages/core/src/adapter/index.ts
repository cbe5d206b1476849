export { type EncodedAnswer, encodeAnswer } from './encode'
export { expectReceiver } from './expect-receiver'
export { readFetchBody } from './read-fetch-body'
