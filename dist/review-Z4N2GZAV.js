import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{D as a}from"./chunk-RKM4I2VA.js";import"./chunk-T3CDAB4H.js";import"./chunk-NUWA2LZC.js";import"./chunk-NHGGG7TY.js";import"./chunk-DUA6F2MU.js";import"./chunk-HPMMC2BA.js";
import"./chunk-5NL7WODJ.js";import"./chunk-MLIUTQQB.js";import"./chunk-QSQDXFUG.js";import"./chunk-KVAFQ4M5.js";import"./chunk-SKZQ2FUP.js";import"./chunk-YEB6HJTU.js";
import"./chunk-WXMPXQ7G.js";import"./chunk-QZIUA3NS.js";import"./chunk-NU5T2JFB.js";import"./chunk-5WGIJKNC.js";import"./chunk-533PQK3P.js";import"./chunk-H3GUWJBQ.js";
import"./chunk-VWD6W6O4.js";import"./chunk-3GIBXIDX.js";import"./chunk-ZXCKUKOZ.js";import"./chunk-BRGH242J.js";import"./chunk-4FWZREWI.js";import"./chunk-QGEHK2SP.js";
import"./chunk-C2T4KV5H.js";import"./chunk-B47EMXJG.js";import"./chunk-E3KXIQ7T.js";import"./chunk-7TPUK4X4.js";import"./chunk-F7ORFGCX.js";import"./chunk-ZBLGQEKS.js";
import"./chunk-A6NI76KY.js";import"./chunk-LNOVTY7L.js";import"./chunk-DBUKZFW3.js";import"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";import"./chunk-V3QD6MNL.js";
import"./chunk-CXEDTIQ5.js";import"./chunk-GS6TZCWT.js";import"./chunk-SREQYG6J.js";import"./chunk-MK2DYYBW.js";import"./chunk-DRSJROIM.js";import"./chunk-VELK4FYG.js";
import"./chunk-EFA2AB6B.js";import"./chunk-EL2KSAR6.js";export{a as runReview};
