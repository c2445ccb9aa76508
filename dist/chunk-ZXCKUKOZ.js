import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as t}from"./chunk-EL2KSAR6.js";import{createHash as i}from"node:crypto";function r(...e){return i("sha256").update(JSON.stringify(e)).digest("hex").slice(0,12)}t(r,"digest");export{r as a};
