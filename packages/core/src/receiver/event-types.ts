// How a key of `on` types its handler's event. Nothing here exists at run time.
import type { DeliveryEvent } from '../delivery'

/** `invoice.*` as the type of the names that it fits. */
type Pattern<Key> = Key extends `${infer Head}*${infer Rest}`
  ? `${Head}${string}${Pattern<Rest> & string}`
  : Key

/** The sender's names that a key fits. */
type NamesFor<Key, Events> = Extract<keyof Events, Pattern<Key>>

/** The key in `schemas` that checks a name: its own, else each pattern that fits it. */
type SchemaKey<Name, S> = Name extends keyof S
  ? Name
  : { [Key in Exclude<keyof S, '*'>]: Name extends Pattern<Key> ? Key : never }[Exclude<
      keyof S,
      '*'
    >]

type OutputOf<Schema> = Schema extends {
  '~standard': { types?: { output: infer Output } | undefined }
}
  ? Output
  : unknown

type DataOf<Name, Events, S> = [SchemaKey<Name, S>] extends [never]
  ? Name extends keyof Events
    ? Events[Name]
    : unknown
  : OutputOf<S[SchemaKey<Name, S> & keyof S]>

type BodyIn<Name, Envelope> = '~bodies' extends keyof Envelope
  ? BodyOf<Name, NonNullable<Envelope['~bodies' & keyof Envelope]>>
  : unknown

type BodyOf<Name, Bodies> = Name extends '*'
  ? { body: Bodies[keyof Bodies] }
  : Name extends keyof Bodies
    ? { body: Bodies[Name] }
    : unknown

type NamedEvent<Name extends string, Data, Envelope> = BodyIn<Name, Envelope> &
  // A sender with broader names says so by declaring `event` itself.
  DeliveryEvent<Envelope extends { event: string } ? string : Name, Data>

type EachEvent<Name, Events, Envelope, S> = Name extends string
  ? NamedEvent<Name, DataOf<Name, Events, S>, Envelope>
  : never

type PatternEvent<Key, Events, Envelope, S> = Key extends keyof S
  ? NamedEvent<string, DataOf<Key, Events, S>, Envelope>
  : [NamesFor<Key, Events>] extends [never]
    ? NamedEvent<string, unknown, Envelope>
    : EachEvent<NamesFor<Key, Events>, Events, Envelope, S>

/** The first argument of the handler at a key. */
export type EventOf<Key extends string, Events, Envelope, S> = Envelope &
  (Key extends '*'
    ? BodyIn<Key, Envelope> & DeliveryEvent
    : Key extends `${string}*${string}`
      ? PatternEvent<Key, Events, Envelope, S>
      : NamedEvent<Key, DataOf<Key, Events, S>, Envelope>)

/** With `strictEvents`, what an unknown key of `on` or `schemas` would have to be. */
export type Unknowns<Keys, Events, Strict> = [Strict] extends [true]
  ? {
      [Key in Keys & string as Key extends '*'
        ? never
        : [NamesFor<Key, Events>] extends [never]
          ? Key
          : never]: `The sender has no event named ${Key}`
    }
  : unknown
