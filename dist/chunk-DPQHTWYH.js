import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as s}from"./chunk-EL2KSAR6.js";var e={bytes:s(async()=>{},"bytes"),names:s(async()=>[],"names"),list:s(async()=>[],"list")};export{e as a};
