import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{idleOutcome}from"./chunk-WMEKVYLN.js";import"./chunk-5WGIJKNC.js";import"./chunk-NIF5N34P.js";import"./chunk-7MVGSZQX.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";
import"./chunk-JZHDT23H.js";import"./chunk-UJQOKIKD.js";import"./chunk-TC4GYQEZ.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-CLDP5L22.js";
import"./chunk-ZVSX7D55.js";import"./chunk-F6XI6CAR.js";import"./chunk-QCX2OG7Q.js";import"./chunk-7MCK5CV7.js";export{idleOutcome};
