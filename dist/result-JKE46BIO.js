import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{exitFor,toResult,usageResult}from"./chunk-4LK4TTZX.js";import"./chunk-4UYWJ7E6.js";import"./chunk-C5DOSAMW.js";import"./chunk-ZXWTED5X.js";import"./chunk-IZMVBGB7.js";
import"./chunk-5COAZGK7.js";import"./chunk-7ECRVK3X.js";import"./chunk-CLDP5L22.js";import"./chunk-ZVSX7D55.js";import"./chunk-F6XI6CAR.js";import"./chunk-7MCK5CV7.js";export{exitFor,toResult,usageResult};
