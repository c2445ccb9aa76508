import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{decodeTrace,readTrace}from"./chunk-2XCLRSRK.js";import"./chunk-5UHQZAXF.js";import"./chunk-XGURQCAB.js";import"./chunk-HX5WFEXK.js";import"./chunk-JFYYI3TB.js";import"./chunk-SXHC6WA5.js";
import"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";export{decodeTrace,readTrace};
