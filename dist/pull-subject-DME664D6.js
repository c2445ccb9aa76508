import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as a}from"./chunk-LVL4ZI4G.js";import"./chunk-WEOGHWQY.js";import"./chunk-T5VTM6GC.js";import"./chunk-Q3OMJUHM.js";import"./chunk-LBZNP62D.js";import"./chunk-LPWCELU2.js";
import"./chunk-I3EM4SH2.js";import"./chunk-HPMMC2BA.js";import"./chunk-5NL7WODJ.js";import"./chunk-MLIUTQQB.js";import"./chunk-QSQDXFUG.js";import"./chunk-KVAFQ4M5.js";
import"./chunk-SKZQ2FUP.js";import"./chunk-YEB6HJTU.js";import"./chunk-WXMPXQ7G.js";import"./chunk-533PQK3P.js";import"./chunk-H3GUWJBQ.js";import"./chunk-3GIBXIDX.js";
import"./chunk-ZXCKUKOZ.js";import"./chunk-C2T4KV5H.js";import"./chunk-E3KXIQ7T.js";import"./chunk-DBUKZFW3.js";import"./chunk-V3QD6MNL.js";import"./chunk-CXEDTIQ5.js";
import"./chunk-GS6TZCWT.js";import"./chunk-MK2DYYBW.js";import"./chunk-EFA2AB6B.js";import"./chunk-EL2KSAR6.js";export{a as openPullSubject};
