export { type LambdaEvent, type LambdaResult, lambdaHandler } from './lambda-handler'
export { nodeHandler } from './node-handler'
export { discardBody, readNodeBody } from './read-body'
export { type ReadRawBodyOptions, readRawBody } from './read-raw-body'
