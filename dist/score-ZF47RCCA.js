import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b,c}from"./chunk-M6K5ACXA.js";import"./chunk-EFA2AB6B.js";import"./chunk-EL2KSAR6.js";export{c as compareRuns,a as isScored,b as scoreRun};
