import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as $}from"./chunk-VIW7HRRJ.js";import{a as v}from"./chunk-CZSOKZNJ.js";import{a as y}from"./chunk-EBK3CLCG.js";import{a as g,c as h,d as w}from"./chunk-T3CDAB4H.js";import{
a as d}from"./chunk-NUWA2LZC.js";import"./chunk-QSQDXFUG.js";import"./chunk-YEB6HJTU.js";import"./chunk-QZIUA3NS.js";import"./chunk-ZXCKUKOZ.js";import"./chunk-4FWZREWI.js";
import"./chunk-C2T4KV5H.js";import"./chunk-2Z7HNF6U.js";import"./chunk-GZRL2AQX.js";import{c as u}from"./chunk-A6NI76KY.js";import"./chunk-LNOVTY7L.js";import"./chunk-WTRCKKIT.js";
import"./chunk-YBAUXUTI.js";import"./chunk-V3QD6MNL.js";import{a as l,d as m}from"./chunk-CXEDTIQ5.js";import"./chunk-GS6TZCWT.js";import"./chunk-SREQYG6J.js";import"./chunk-EFA2AB6B.js";
import{a}from"./chunk-EL2KSAR6.js";async function A(b,{log:e,signal:P,trace:R}){let{root:S,paths:f}=await $(P),s=v(S),n=await y(b,t=>s.bytes(t),e);await h(s,n.configDir,e);let k=await w(s,n.configDir,f,e),p=a((t,o,r)=>{for(let i of o)f.
some(r(i.replace(/^!/,"")))||e.warn(`${t}: "${i}" matches no file.`)},"warnOfUnmatched"),{include:O,exclude:j,sensitivePaths:x}=n;for(let[t,o]of Object.entries({include:O,exclude:j,sensitive_paths:x}))
p(t,o,r=>d([r]));for(let{name:t,from:o,deny:r,allow:i}of n.boundaries)p(`boundary ${t}`,[...o,...r,...i],D=>G=>g([D],G));let c=u(R.events,"warning").length;return[`The settings are valid${c>0?`, with ${l(
c,"warning")}`:""}.`,`Boundaries: ${m(n.boundaries.map(({name:t})=>t),10)||"none"}.`,`Rules: ${m(k.map(({source:t})=>t),10)||"none"}.`].join(`
`)}a(A,"checkConfig");export{A as checkConfig};
