import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{emptyOutcome,planFiles,planOutcome}from"./chunk-GG7BB7BF.js";import"./chunk-NVKUC4DT.js";import"./chunk-5WGIJKNC.js";import"./chunk-2GHQYJNP.js";import"./chunk-PSLLG4HZ.js";
import"./chunk-LOTPKTUN.js";import"./chunk-NIF5N34P.js";import"./chunk-7MVGSZQX.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-CGECKLS7.js";
import"./chunk-6WKBBXQ6.js";import"./chunk-JZHDT23H.js";import"./chunk-D6RJG4UE.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-TC4GYQEZ.js";
import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-CLDP5L22.js";import"./chunk-ZVSX7D55.js";import"./chunk-F6XI6CAR.js";import"./chunk-QCX2OG7Q.js";
import"./chunk-WV7CC7I5.js";import"./chunk-7MCK5CV7.js";export{emptyOutcome,planFiles,planOutcome};
