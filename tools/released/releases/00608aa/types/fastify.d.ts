import { R as Receiver } from "./types-CfCUHsPy.js";
import { FastifyRequest, FastifyInstance } from "fastify";
interface FastifyPluginOptions {
    path: string;
    receiver: Receiver<FastifyRequest>;
}
declare function fastifyPlugin(app: FastifyInstance, { path, receiver }: FastifyPluginOptions): Promise<void>;
export { type FastifyPluginOptions, fastifyPlugin };
