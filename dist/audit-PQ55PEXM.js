import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{auditRun,flagDifferences,trendOf}from"./chunk-XN736UAC.js";import"./chunk-2Z2LGA3D.js";import"./chunk-7ECRVK3X.js";import"./chunk-F6XI6CAR.js";import"./chunk-QCX2OG7Q.js";
import"./chunk-7MCK5CV7.js";export{auditRun,flagDifferences,trendOf};
