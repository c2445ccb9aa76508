import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as n}from"./chunk-OTUTYQR3.js";import{a as m}from"./chunk-EBK3CLCG.js";import{a as r,c as i}from"./chunk-MHYFMB2K.js";import{a as o}from"./chunk-EL2KSAR6.js";async function d(p,e,u){let{inputs:a,log:c}=e,t=await n(p,e);if("skip"in t)return i("skipped",t.skip);try{let g=await m(a,s=>t.trusted.bytes(s),c);return await u(t,{...e,settings:g,save:o(s=>e.saveFiles(
r(s)),"save"),spentToday:t.forum?.spentToday})}finally{await t.close()}}o(d,"withSubject");export{d as a};
