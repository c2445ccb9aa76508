import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b}from"./chunk-2MJLQ5D6.js";import"./chunk-SKZQ2FUP.js";import"./chunk-YEB6HJTU.js";import"./chunk-A6NI76KY.js";import"./chunk-GS6TZCWT.js";import"./chunk-EFA2AB6B.js";
import"./chunk-EL2KSAR6.js";export{b as decodeTrace,a as readTrace};
