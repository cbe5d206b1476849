type Secrets = string | undefined | readonly (string | undefined)[];
export type { Secrets as S };
