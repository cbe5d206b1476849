// Written by `npm run senders`.
import type { Vendor } from '../simulation'
import { simulation as adyen } from '../vendors/adyen/simulation'
import { simulation as awsSns } from '../vendors/aws-sns/simulation'
import { simulation as bitbucket } from '../vendors/bitbucket/simulation'
import { simulation as calCom } from '../vendors/cal-com/simulation'
import { simulation as clerk } from '../vendors/clerk/simulation'
import { simulation as discord } from '../vendors/discord/simulation'
import { simulation as dodoPayments } from '../vendors/dodo-payments/simulation'
import { simulation as doppler } from '../vendors/doppler/simulation'
import { simulation as fal } from '../vendors/fal/simulation'
import { simulation as github } from '../vendors/github/simulation'
import { simulation as gitlab } from '../vendors/gitlab/simulation'
import { simulation as googlePubsub } from '../vendors/google-pubsub/simulation'
import { simulation as grafana } from '../vendors/grafana/simulation'
import { simulation as hubspot } from '../vendors/hubspot/simulation'
import { simulation as jira } from '../vendors/jira/simulation'
import { simulation as lemonSqueezy } from '../vendors/lemon-squeezy/simulation'
import { simulation as linear } from '../vendors/linear/simulation'
import { simulation as mailgun } from '../vendors/mailgun/simulation'
import { simulation as meta } from '../vendors/meta/simulation'
import { simulation as mushi } from '../vendors/mushi/simulation'
import { simulation as netlify } from '../vendors/netlify/simulation'
import { simulation as notion } from '../vendors/notion/simulation'
import { simulation as openai } from '../vendors/openai/simulation'
import { simulation as paddle } from '../vendors/paddle/simulation'
import { simulation as pagerduty } from '../vendors/pagerduty/simulation'
import { simulation as paypal } from '../vendors/paypal/simulation'
import { simulation as paystack } from '../vendors/paystack/simulation'
import { simulation as polar } from '../vendors/polar/simulation'
import { simulation as qstash } from '../vendors/qstash/simulation'
import { simulation as razorpay } from '../vendors/razorpay/simulation'
import { simulation as replicate } from '../vendors/replicate/simulation'
import { simulation as resend } from '../vendors/resend/simulation'
import { simulation as sanity } from '../vendors/sanity/simulation'
import { simulation as sendgrid } from '../vendors/sendgrid/simulation'
import { simulation as sentry } from '../vendors/sentry/simulation'
import { simulation as shopify } from '../vendors/shopify/simulation'
import { simulation as slack } from '../vendors/slack/simulation'
import { simulation as square } from '../vendors/square/simulation'
import { simulation as standardWebhooks } from '../vendors/standard-webhooks/simulation'
import { simulation as stripe } from '../vendors/stripe/simulation'
import { simulation as supabaseAuth } from '../vendors/supabase-auth/simulation'
import { simulation as telegram } from '../vendors/telegram/simulation'
import { simulation as tether } from '../vendors/tether/simulation'
import { simulation as twilio } from '../vendors/twilio/simulation'
import { simulation as twitch } from '../vendors/twitch/simulation'
import { simulation as typeform } from '../vendors/typeform/simulation'
import { simulation as vercel } from '../vendors/vercel/simulation'
import { simulation as woocommerce } from '../vendors/woocommerce/simulation'
import { simulation as workos } from '../vendors/workos/simulation'
import { simulation as zoom } from '../vendors/zoom/simulation'

/** The simulation of every sender that Plugwire has. */
export const catalogue: readonly Vendor[] = [
  adyen,
  awsSns,
  bitbucket,
  calCom,
  clerk,
  discord,
  dodoPayments,
  doppler,
  fal,
  github,
  gitlab,
  googlePubsub,
  grafana,
  hubspot,
  jira,
  lemonSqueezy,
  linear,
  mailgun,
  meta,
  mushi,
  netlify,
  notion,
  openai,
  paddle,
  pagerduty,
  paypal,
  paystack,
  polar,
  qstash,
  razorpay,
  replicate,
  resend,
  sanity,
  sendgrid,
  sentry,
  shopify,
  slack,
  square,
  standardWebhooks,
  stripe,
  supabaseAuth,
  telegram,
  tether,
  twilio,
  twitch,
  typeform,
  vercel,
  woocommerce,
  workos,
  zoom,
]
