import { Buffer } from "node:buffer";
import { Readable } from "node:stream";
interface ReadRawBodyOptions {
    maxBodyBytes?: number | undefined;
}
declare function readRawBody(request: Readable & {
    headers?: {
        "content-length"?: string | undefined;
    };
}, { maxBodyBytes }?: ReadRawBodyOptions): Promise<Buffer>;
export { type ReadRawBodyOptions as R, readRawBody as r };
