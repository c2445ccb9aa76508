import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b,c}from"./chunk-FAM53R4T.js";import"./chunk-A6NI76KY.js";import"./chunk-CXEDTIQ5.js";import"./chunk-GS6TZCWT.js";import"./chunk-VELK4FYG.js";import"./chunk-EL2KSAR6.js";export{a as auditRun,b as flagDifferences,c as trendOf};
