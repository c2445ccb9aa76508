import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{emptyOutcome,planFiles,planOutcome}from"./chunk-6BT2CLBO.js";import"./chunk-JF5Q6MEJ.js";import"./chunk-T5427SQS.js";import"./chunk-5WGIJKNC.js";import"./chunk-OFVL3MY3.js";
import"./chunk-ZYKFKSZR.js";import"./chunk-Z2KMS4CW.js";import"./chunk-RJJWE7EK.js";import"./chunk-ZXWTED5X.js";import"./chunk-CUOTZHZB.js";import"./chunk-A2SLQT7M.js";
import"./chunk-JZHDT23H.js";import"./chunk-P4JWVIEW.js";import"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";import"./chunk-GCRVCLZN.js";
import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-QCX2OG7Q.js";import"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";export{emptyOutcome,planFiles,planOutcome};
