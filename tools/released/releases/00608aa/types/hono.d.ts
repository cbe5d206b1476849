import { R as Receiver } from "./types-CfCUHsPy.js";
import { Context } from "hono";
declare function honoHandler<C extends Context = Context>(receiver: Receiver<C>): (c: C) => Promise<Response>;
export { honoHandler };
