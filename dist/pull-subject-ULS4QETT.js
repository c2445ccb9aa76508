import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{openPullSubject}from"./chunk-6PLYWZYR.js";import"./chunk-GOQOYW6T.js";import"./chunk-LLZJ6RJS.js";import"./chunk-K6MCOLR3.js";import"./chunk-BR24C3AX.js";import"./chunk-ZUO35EJT.js";
import"./chunk-2LQO32U3.js";import"./chunk-IQRS536A.js";import"./chunk-HGBN2ENK.js";import"./chunk-QMW7TIII.js";import"./chunk-63ACGESO.js";import"./chunk-YQVUFOTF.js";
import"./chunk-SXB67VPI.js";import"./chunk-FHJBBT6Z.js";import"./chunk-XGURQCAB.js";import"./chunk-HX5WFEXK.js";import"./chunk-ZA6WA2N6.js";import"./chunk-YMOZBPRR.js";
import"./chunk-LOTPKTUN.js";import"./chunk-XKVM2DHG.js";import"./chunk-C5DOSAMW.js";import"./chunk-ZXWTED5X.js";import"./chunk-LZ6NGDT4.js";import"./chunk-JZHDT23H.js";
import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";import"./chunk-5COAZGK7.js";import"./chunk-7ECRVK3X.js";import"./chunk-F6XI6CAR.js";import"./chunk-6VQQWQEN.js";
import"./chunk-WV7CC7I5.js";import"./chunk-7MCK5CV7.js";export{openPullSubject};
