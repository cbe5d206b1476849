import { defineSender, type Sender } from '@plugwire/core'
import { fieldsOf } from '@plugwire/core/signing'
import type { Envelope, Simulation } from '@plugwire/senders/testing'
import * as z from 'zod'
import { misuse, reasonOf } from '../errors'
import { loadModule } from '../project/load-module'
import type { Profile } from './profiles'

const isSender = (value: unknown): value is Sender =>
  typeof fieldsOf(value).readSignature === 'function'

const hook = z.custom((value) => typeof value === 'function', 'expected a function')
const sender = z.custom(isSender, 'expected a sender')

/** The parts of a simulation that the commands use. No compiler has checked a user's file. */
const parts = z
  .object({
    envelope: hook,
    samples: z.record(z.string(), z.unknown()),
    retries: z.object({
      gaps: z.array(z.number().nonnegative()),
      summary: z.string(),
      accepts: hook.optional(),
      givesUp: hook.optional(),
      appliesTo: hook.optional(),
      header: z.tuple([z.string(), z.number()]).optional(),
    }),
    keyPair: z.object({
      algorithm: z.enum(['ECDSA-P256', 'RSA-SHA256', 'RSA-SHA1', 'Ed25519']),
      trust: hook,
    }),
    aliases: z.array(z.string()),
    allows: z.array(z.enum(['stale', 'future'])),
    covers: z.enum(['bytes', 'fields', 'nothing']),
    tamper: hook,
    changeSignature: hook,
    alsoSignsAs: sender,
    caveat: hook,
  })
  .partial()

type Exported = Partial<Simulation> & { sender: Sender }

/** With no envelope, nothing says where an event's name and id go. */
const asItIs: Envelope = ({ data }) => ({ body: data as object })

function asSimulation(value: unknown): Exported | undefined {
  if (isSender(value)) return { sender: value }
  return isSender(fieldsOf(value).sender) ? (value as Exported) : undefined
}

/** A default export wins, and a simulation wins over the sender that it holds. */
function pick(module: Record<string, unknown>, file: string): Exported {
  // A CommonJS file may assign its sender to `module.exports`.
  const main = asSimulation(module.default) ?? (isSender(module) ? { sender: module } : undefined)
  const all = Object.entries(module).flatMap(([name, value]) => {
    const simulation = asSimulation(value)
    return simulation ? [{ name, value, simulation }] : []
  })
  if (main && !isSender(module.default)) return main
  const candidates = all.filter(
    ({ value, simulation }, at) =>
      (!main || simulation.sender === main.sender) &&
      all.findIndex((other) => other.value === value) === at &&
      !all.some((other) => other.value !== value && other.simulation.sender === value),
  )
  const [only, second] = candidates
  if (!only) throw misuse(`${file} exports no sender. Export the result of defineSender`)
  if (!second) return only.simulation
  const names = candidates.map(({ name }) => name).join(', ')
  throw misuse(`${file} exports several senders: ${names}. Make one the default export`)
}

/** Runs a user's file, and gives the sender or the simulation that it exports. */
export async function loadProfile(file: string, known: readonly Profile[]): Promise<Profile> {
  const own = pick(await loadModule(file), file)
  const { name } = own.sender
  try {
    defineSender(own.sender)
  } catch (error) {
    throw misuse(`${file} has a broken sender: ${reasonOf(error)}`)
  }
  if (typeof name !== 'string' || !name) throw misuse(`${file} has a sender with no name`)
  const [issue] = parts.safeParse(own).error?.issues ?? []
  if (issue) {
    const where = z.core.toDotPath(issue.path)
    throw misuse(`${file} has a broken simulation, at ${where}: ${issue.message}`)
  }
  // A sender that was made from one of ours, as by `with`, keeps its name.
  const base = known.find((one) => one.name === name)
  return {
    ...base,
    ...own,
    name,
    file,
    envelope: own.envelope ?? (base ? base.envelope : asItIs),
    samples: own.samples ?? base?.samples ?? {},
    retries: own.retries ?? base?.retries ?? { gaps: [], summary: 'Its file has no retry plan' },
  }
}
