type Awaitable<T> = T | PromiseLike<T>;
export type { Awaitable as A };
