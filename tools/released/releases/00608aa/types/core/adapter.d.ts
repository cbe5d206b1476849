import { A as Answer, R as Receiver, B as BodyRead } from "../types-CfCUHsPy.js";
interface EncodedAnswer {
    status: number;
    headers: Record<string, string>;
    body: string | undefined;
}
declare function encodeAnswer({ status, body, headers }: Answer): EncodedAnswer;
declare function expectReceiver<Context>(receiver: Receiver<Context>): void;
declare function readFetchBody(request: Pick<Request, "body" | "bodyUsed" | "headers" | "arrayBuffer">, maxBodyBytes: number, trustLength?: boolean): Promise<BodyRead>;
export { type EncodedAnswer, encodeAnswer, expectReceiver, readFetchBody };
