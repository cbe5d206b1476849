// StreamFox's own SDK types a protocol object with room for extra keys, and with mutable arrays.
// These give our types the same freedom. Nothing here exists at run time.

/** Keys that the protocol does not name, which pass through. */
type ExtraKeys = Record<string, unknown>

/** What is left as it is. A branded id is an object type too, so it has to be named. */
type Leaf = string | number | boolean | null | undefined | CallableFunction

/** What a program may write for `T`: a `T`, or one with extra keys at any depth. */
export type Accepted<T> = T extends Leaf
  ? T
  : T extends readonly (infer Item)[]
    ? readonly Accepted<Item>[]
    : T extends object
      ? T | ({ [Key in keyof T]: Accepted<T[Key]> } & ExtraKeys)
      : T

type MutableField<T> = T extends readonly (infer Item)[] ? Accepted<Item>[] : Accepted<T>

/** `T` with extra keys, and with its own arrays mutable. Its parts may still have our types. */
export type Extensible<T> = T extends object
  ? { [Key in keyof T]: MutableField<T[Key]> } & ExtraKeys
  : never
