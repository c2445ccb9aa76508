import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{readFile,stat}from"node:fs/promises";async function readBounded(path,limit){if((await stat(path)).size>limit)throw new Error(`it is over ${limit} bytes`);return readFile(path)}export{readBounded};
