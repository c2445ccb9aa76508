import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a}from"./chunk-C3UEEIY5.js";import"./chunk-T5VTM6GC.js";import"./chunk-I3EM4SH2.js";import"./chunk-QSQDXFUG.js";import"./chunk-6UEGFORK.js";import"./chunk-YBAUXUTI.js";
import"./chunk-GS6TZCWT.js";import"./chunk-MK2DYYBW.js";import"./chunk-EFA2AB6B.js";import"./chunk-EL2KSAR6.js";export{a as connectRepository};
