import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b}from"./chunk-2MHZ2OQJ.js";import"./chunk-EL2KSAR6.js";export{a as SecretLintProfiler,b as secretLintProfiler};
