import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{emptyOutcome,planFiles,planOutcome}from"./chunk-LYWJ7JGC.js";import"./chunk-HT4GDME7.js";import"./chunk-5WGIJKNC.js";import"./chunk-ZA6WA2N6.js";import"./chunk-YMOZBPRR.js";
import"./chunk-LOTPKTUN.js";import"./chunk-XKVM2DHG.js";import"./chunk-4LK4TTZX.js";import"./chunk-4UYWJ7E6.js";import"./chunk-C5DOSAMW.js";import"./chunk-ZXWTED5X.js";
import"./chunk-NAOTZR7I.js";import"./chunk-6WKBBXQ6.js";import"./chunk-JZHDT23H.js";import"./chunk-BGHZZGN7.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";
import"./chunk-IZMVBGB7.js";import"./chunk-5COAZGK7.js";import"./chunk-7ECRVK3X.js";import"./chunk-CLDP5L22.js";import"./chunk-ZVSX7D55.js";import"./chunk-F6XI6CAR.js";
import"./chunk-QCX2OG7Q.js";import"./chunk-WV7CC7I5.js";import"./chunk-7MCK5CV7.js";export{emptyOutcome,planFiles,planOutcome};
