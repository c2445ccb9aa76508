import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as d}from"./chunk-C3UEEIY5.js";import{a as s,c as a,d as m,e as f,f as c,g as l}from"./chunk-YSENCWJ7.js";import{a as p}from"./chunk-EBK3CLCG.js";import"./chunk-WEOGHWQY.js";
import"./chunk-T5VTM6GC.js";import"./chunk-I3EM4SH2.js";import"./chunk-DUA6F2MU.js";import"./chunk-MLIUTQQB.js";import"./chunk-QSQDXFUG.js";import"./chunk-KVAFQ4M5.js";
import"./chunk-YEB6HJTU.js";import"./chunk-WXMPXQ7G.js";import"./chunk-H3GUWJBQ.js";import"./chunk-6UEGFORK.js";import"./chunk-E3KXIQ7T.js";import{c as g,d as R}from"./chunk-F4MACFYU.js";
import"./chunk-2Z7HNF6U.js";import"./chunk-GZRL2AQX.js";import"./chunk-ZBLGQEKS.js";import"./chunk-A6NI76KY.js";import"./chunk-LNOVTY7L.js";import"./chunk-DBUKZFW3.js";
import"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";import"./chunk-V3QD6MNL.js";import"./chunk-CXEDTIQ5.js";import"./chunk-GS6TZCWT.js";import"./chunk-SREQYG6J.js";
import"./chunk-MK2DYYBW.js";import"./chunk-EFA2AB6B.js";import{a as n}from"./chunk-EL2KSAR6.js";async function O({repo:u,post:w,format:i},o){let r=await d(u,o.settings,o.signal),e={...o,settings:await p(o.flags,b=>s(r,b),o.log)},t=await f(r,e);i==="json"?g(t):R(i==="csv"?m(t.records):a(t)),w&&await l(
c(t),r,e)}n(O,"report");export{O as report};
