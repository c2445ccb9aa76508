import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as l,b as u,c as d,d as f,e as g,f as w,g as h}from"./chunk-YSENCWJ7.js";import{a as c}from"./chunk-OTUTYQR3.js";import"./chunk-D6YVSFHR.js";import"./chunk-DPQHTWYH.js";
import"./chunk-CZSOKZNJ.js";import{a as m}from"./chunk-EBK3CLCG.js";import"./chunk-LVL4ZI4G.js";import"./chunk-WEOGHWQY.js";import"./chunk-T5VTM6GC.js";import"./chunk-Q3OMJUHM.js";
import"./chunk-LBZNP62D.js";import"./chunk-LPWCELU2.js";import"./chunk-I3EM4SH2.js";import"./chunk-DUA6F2MU.js";import"./chunk-HPMMC2BA.js";import"./chunk-5NL7WODJ.js";
import"./chunk-MLIUTQQB.js";import"./chunk-QSQDXFUG.js";import"./chunk-KVAFQ4M5.js";import"./chunk-SKZQ2FUP.js";import"./chunk-YEB6HJTU.js";import"./chunk-WXMPXQ7G.js";
import"./chunk-5WGIJKNC.js";import"./chunk-533PQK3P.js";import"./chunk-H3GUWJBQ.js";import"./chunk-3GIBXIDX.js";import"./chunk-ZXCKUKOZ.js";import"./chunk-C2T4KV5H.js";
import"./chunk-6UEGFORK.js";import"./chunk-E3KXIQ7T.js";import"./chunk-2Z7HNF6U.js";import"./chunk-GZRL2AQX.js";import"./chunk-ZBLGQEKS.js";import"./chunk-A6NI76KY.js";
import"./chunk-LNOVTY7L.js";import"./chunk-DBUKZFW3.js";import"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";import"./chunk-V3QD6MNL.js";import"./chunk-CXEDTIQ5.js";
import"./chunk-GS6TZCWT.js";import"./chunk-SREQYG6J.js";import"./chunk-MK2DYYBW.js";import{e as p}from"./chunk-EFA2AB6B.js";import{a}from"./chunk-EL2KSAR6.js";async function N(t){let o=c(t.settings,t.signal),s={...t,settings:await m(t.inputs,n=>l(o,n),t.log)},r=await g(o,s),i=w(r),e=await h(i,o,s).catch(n=>t.redactor.mask(p(n)));return{outputs:{status:e?"fa\
iled":"complete",findings_count:r.records.length,cost_usd:0},files:{result:r,plan:{version:1,task:"report",writes:i},csv:f(r.records)},summary:d(r),headline:u(r),exit:e?{code:2,why:e}:{code:0}}}a(N,"r\
eportJob");export{N as reportJob};
