import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{SecretLintProfiler,secretLintProfiler}from"./chunk-4KJ3GXSB.js";import"./chunk-7MCK5CV7.js";export{SecretLintProfiler,secretLintProfiler};
