import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{openPullSubject}from"./chunk-4RMOS6JL.js";import"./chunk-BVPJEDKO.js";import"./chunk-7B4S2TRU.js";import"./chunk-43HP2KTF.js";import"./chunk-AAB5GGME.js";import"./chunk-ND3TXKO7.js";
import"./chunk-W4CJRY4K.js";import"./chunk-AEEXSMUY.js";import"./chunk-3PTSZQ3G.js";import"./chunk-CFGODKEA.js";import"./chunk-376ZNI3Z.js";import"./chunk-33RCOWUJ.js";
import"./chunk-QMW7TIII.js";import"./chunk-XGURQCAB.js";import"./chunk-2K5JN4XN.js";import"./chunk-HX5WFEXK.js";import"./chunk-BO4YCUIM.js";import"./chunk-MVZSJAOL.js";
import"./chunk-ECSMYPUE.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-AJBF2BDU.js";import"./chunk-JZHDT23H.js";import"./chunk-Y2NI5MOF.js";
import"./chunk-UJQOKIKD.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import"./chunk-32SCDW6N.js";import"./chunk-J7DWAV5D.js";
import"./chunk-7MCK5CV7.js";export{openPullSubject};
