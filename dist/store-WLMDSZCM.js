import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{claimFolder,readJudged,readJudgedCase,readStored,reviewSchema,store}from"./chunk-NCCWQQ2X.js";import"./chunk-HX5WFEXK.js";import"./chunk-QNPX4TNY.js";import"./chunk-SXHC6WA5.js";
import"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";export{claimFolder,readJudged,readJudgedCase,readStored,reviewSchema,store};
