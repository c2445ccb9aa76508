import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a}from"./chunk-FGYASEMH.js";import"./chunk-EL2KSAR6.js";export default a();
