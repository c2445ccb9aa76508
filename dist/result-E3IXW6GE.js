import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{exitFor,toResult,usageResult}from"./chunk-RR2GK2PJ.js";import"./chunk-BEP4325B.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-T3AWRN6Z.js";
import"./chunk-QNPX4TNY.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-7MCK5CV7.js";export{exitFor,toResult,usageResult};
