import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as a,c as b,d as c,e as d,f as e,g as f}from"./chunk-3566E55J.js";import"./chunk-YEB6HJTU.js";import"./chunk-YBAUXUTI.js";import"./chunk-GS6TZCWT.js";import"./chunk-EFA2AB6B.js";
import"./chunk-EL2KSAR6.js";export{e as claimFolder,f as readJudged,c as readJudgedCase,b as readStored,a as reviewSchema,d as store};
