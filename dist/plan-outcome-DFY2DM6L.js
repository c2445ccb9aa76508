import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b,c}from"./chunk-MHYFMB2K.js";import"./chunk-NU5T2JFB.js";import"./chunk-5WGIJKNC.js";import"./chunk-533PQK3P.js";import"./chunk-H3GUWJBQ.js";import"./chunk-YXHZ27MT.js";
import"./chunk-VWD6W6O4.js";import"./chunk-3GIBXIDX.js";import"./chunk-ZXCKUKOZ.js";import"./chunk-ED4R5VWR.js";import"./chunk-6UEGFORK.js";import"./chunk-E3KXIQ7T.js";
import"./chunk-LNOVTY7L.js";import"./chunk-DBUKZFW3.js";import"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";import"./chunk-V3QD6MNL.js";import"./chunk-CXEDTIQ5.js";
import"./chunk-GS6TZCWT.js";import"./chunk-FGYASEMH.js";import"./chunk-VELK4FYG.js";import"./chunk-EFA2AB6B.js";import"./chunk-EL2KSAR6.js";export{c as emptyOutcome,a as planFiles,b as planOutcome};
