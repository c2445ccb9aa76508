import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{decodeTrace,readTrace}from"./chunk-ZDOF2JYE.js";import"./chunk-4UYCWVC4.js";import"./chunk-XGURQCAB.js";import"./chunk-HX5WFEXK.js";import"./chunk-2Z2LGA3D.js";import"./chunk-F6XI6CAR.js";
import"./chunk-WV7CC7I5.js";import"./chunk-7MCK5CV7.js";export{decodeTrace,readTrace};
