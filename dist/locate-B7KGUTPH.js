import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{connectRepository}from"./chunk-2PSKX57G.js";import"./chunk-2LQO32U3.js";import"./chunk-IQRS536A.js";import"./chunk-FHJBBT6Z.js";import"./chunk-6WKBBXQ6.js";import"./chunk-ZVSX7D55.js";
import"./chunk-F6XI6CAR.js";import"./chunk-6VQQWQEN.js";import"./chunk-WV7CC7I5.js";import"./chunk-7MCK5CV7.js";export{connectRepository};
