import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{exitFor,toResult,usageResult}from"./chunk-NIF5N34P.js";import"./chunk-7MVGSZQX.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-TC4GYQEZ.js";
import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-CLDP5L22.js";import"./chunk-ZVSX7D55.js";import"./chunk-F6XI6CAR.js";import"./chunk-7MCK5CV7.js";export{exitFor,toResult,usageResult};
