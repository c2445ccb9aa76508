import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{auditRun,flagDifferences,trendOf}from"./chunk-5KPCZ4PN.js";import"./chunk-JFYYI3TB.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-QCX2OG7Q.js";
import"./chunk-7MCK5CV7.js";export{auditRun,flagDifferences,trendOf};
