import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{createReadStream}from"node:fs";var TooLarge=class extends Error{};async function readBounded(source,limit){let chunks=[],size=0;for await(let chunk of typeof source=="string"?createReadStream(source):
source){if(size+=chunk.length,size>limit)throw new TooLarge(`it is over the limit of ${limit} bytes`);chunks.push(chunk)}return Buffer.concat(chunks)}export{TooLarge,readBounded};
