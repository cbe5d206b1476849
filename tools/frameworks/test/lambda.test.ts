import { describe, expect, it } from 'vitest'
import { delivery, expectAdvice, expectHandled, itReceives } from './support/deliveries'
import { listen, useServer } from './support/programs'
import { recipes } from './support/recipes'

// A stand-in for an Application Load Balancer. In each mode it sends one form of headers, and reads
// only that form from the result.
const balancer = (isMultiValue) => `
  import { buffer } from 'node:stream/consumers'
  import { handler } from './lambda'
  const field = '${isMultiValue ? 'multiValueHeaders' : 'headers'}'
  ${listen(`async (req, res) => {
    const isText = /^(text\\/|application\\/(json|javascript|xml))/.test(req.headers['content-type'])
    const event = {
      requestContext: { elb: { targetGroupArn: 'arn:aws:elasticloadbalancing:test' } },
      httpMethod: req.method,
      path: '/hook',
      [field]: { ...req.${isMultiValue ? 'headersDistinct' : 'headers'} },
      body: (await buffer(req)).toString(isText ? 'utf8' : 'base64'),
      isBase64Encoded: !isText,
    }
    if (req.url.endsWith('?parsed')) event.body = JSON.parse(event.body)
    const result = JSON.parse(JSON.stringify(await handler(event, {})))
    const isValid =
      result.isBase64Encoded === false &&
      Object.values(result[field] ?? {}).every((value) => Array.isArray(value) === ${isMultiValue})
    res.writeHead(isValid ? result.statusCode : 502, result[field]).end(result.body)
  }`)}`

describe.each([false, true])(
  'behind a load balancer, with multi-value headers %s',
  (isMultiValue) => {
    const server = useServer({ ...recipes('lambda.ts'), 'main.ts': balancer(isMultiValue) })

    itReceives(server)

    it('takes a body in base64', () => expectHandled(server, delivery({ type: null })))

    it("gives the answer's headers in the form that is read", async () => {
      const { headers, body } = delivery()
      const response = await fetch(server.url, { method: 'POST', headers, body })
      expect(response.headers.get('content-type')).toBe('application/json')
    })

    it('says to remove middleware that parsed the body', () =>
      expectAdvice({ ...server, url: `${server.url}?parsed` }, /event\.body was parsed\. Remove/))
  },
)
