import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{compareRuns,isScored,scoreRun}from"./chunk-RAUGFYIE.js";import"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";export{compareRuns,isScored,scoreRun};
