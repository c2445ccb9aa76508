import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{compareRuns,isScored,scoreRun}from"./chunk-JU6CWXBO.js";import"./chunk-WV7CC7I5.js";import"./chunk-7MCK5CV7.js";export{compareRuns,isScored,scoreRun};
