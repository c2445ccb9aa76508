import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{emptyOutcome,planFiles,planOutcome}from"./chunk-4ZTTWLJ4.js";import"./chunk-V675HJZH.js";import"./chunk-MVZSJAOL.js";import"./chunk-5WGIJKNC.js";import"./chunk-ECSMYPUE.js";
import"./chunk-RR2GK2PJ.js";import"./chunk-BEP4325B.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-CUOTZHZB.js";import"./chunk-A2SLQT7M.js";
import"./chunk-JZHDT23H.js";import"./chunk-P4JWVIEW.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";
import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-QCX2OG7Q.js";import"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";export{emptyOutcome,planFiles,planOutcome};
