import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b}from"./chunk-YXHZ27MT.js";import"./chunk-VWD6W6O4.js";import"./chunk-3GIBXIDX.js";import"./chunk-ZXCKUKOZ.js";import"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";
import"./chunk-V3QD6MNL.js";import"./chunk-CXEDTIQ5.js";import"./chunk-GS6TZCWT.js";import"./chunk-EL2KSAR6.js";export{b as exitFor,a as toResult};
