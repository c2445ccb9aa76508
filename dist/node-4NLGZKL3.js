import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b}from"./chunk-NF2XP2ZV.js";import"./chunk-LSGF6QBF.js";export{a as SecretLintProfiler,b as secretLintProfiler};
