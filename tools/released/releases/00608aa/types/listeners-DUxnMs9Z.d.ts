type Unsubscribe = () => void;
export type { Unsubscribe as U };
