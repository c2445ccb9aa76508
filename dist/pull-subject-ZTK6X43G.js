import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{openPullSubject}from"./chunk-QJSTDZZR.js";import"./chunk-ZKDQO2YQ.js";import"./chunk-UIRN7EPE.js";import"./chunk-NJZ3YH7O.js";import"./chunk-BR24C3AX.js";import"./chunk-XIT4AL65.js";
import"./chunk-2LQO32U3.js";import"./chunk-IQRS536A.js";import"./chunk-HGBN2ENK.js";import"./chunk-MWBHUX7B.js";import"./chunk-QMW7TIII.js";import"./chunk-A575SA2R.js";
import"./chunk-4CAPH5YG.js";import"./chunk-FHJBBT6Z.js";import"./chunk-UBA6PAGS.js";import"./chunk-XGURQCAB.js";import"./chunk-HX5WFEXK.js";import"./chunk-2GHQYJNP.js";
import"./chunk-PSLLG4HZ.js";import"./chunk-LOTPKTUN.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";import"./chunk-AJBF2BDU.js";import"./chunk-JZHDT23H.js";
import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-F6XI6CAR.js";import"./chunk-6VQQWQEN.js";
import"./chunk-WV7CC7I5.js";import"./chunk-7MCK5CV7.js";export{openPullSubject};
