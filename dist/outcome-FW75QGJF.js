import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{idleOutcome}from"./chunk-IZYY42NB.js";import"./chunk-5WGIJKNC.js";import"./chunk-RR2GK2PJ.js";import"./chunk-BEP4325B.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";
import"./chunk-JZHDT23H.js";import"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";
import"./chunk-SXHC6WA5.js";import"./chunk-QCX2OG7Q.js";import"./chunk-7MCK5CV7.js";export{idleOutcome};
