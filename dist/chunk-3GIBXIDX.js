import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as L}from"./chunk-ZXCKUKOZ.js";import{b as F}from"./chunk-V3QD6MNL.js";import{a as s}from"./chunk-EL2KSAR6.js";function k(n){let e=n.split(/\r?\n/);return e.at(-1)===""&&e.pop(),e}s(k,"splitLines");function p(n,e){let t=n.hunks.flatMap(r=>r.lines);return e?t.filter(r=>r.kind===e):t}s(p,"linesOf");function _(n){return n.reduce((e,t)=>e+p(t).filter(({kind:r})=>r!=="context").length,0)}s(_,"countCh\
angedLines");function E(n){return[...new Set(n.flatMap(e=>[e.oldPath,e.path]))]}s(E,"touchedPaths");function M(n,e){return n.kind!==(e==="new"?"removed":"added")}s(M,"isOnSide");function b(n,e){return e===
"new"?n.newLine:n.oldLine}s(b,"numberOn");function v({file:n,text:e},t){let r=e[t];if(r!==void 0)return new Map(k(r).map((i,u)=>[u+1,i]));let o=p(n).filter(i=>M(i,t));return new Map(o.map(i=>[b(i,t),i.text]))}s(v,"numberedLines");function d(n){
return n.replaceAll(/\s+/g,"")}s(d,"squeeze");var A=/^\s*\d+ [+\- ](?: |$)|^\s*[+-]/;function $(n,e,t){let r=e.split(`
`).map(o=>o.replace(A,"")).join(`
`);for(let o of new Set([d(e),d(r)])){let[i,u]=[...x(n,"new",o,t),...x(n,"old",o,t)].sort((a,c)=>a.rank-c.rank||a.distance-c.distance);if(i)return{...i.place,ambiguous:u?.rank===i.rank&&i.distance>0}}}
s($,"locateQuote");function j(n,e,t,r){return x(n,e,d(t),r).filter(({place:o})=>d(o.code.join(""))===d(t)).sort((o,i)=>o.distance-i.distance)[0]?.place}s(j,"relocate");var D=5e3,N=2e5;function x(n,e,t,r){
if(t==="")return[];let o=v(n,e),i=new Set(p(n.file,e==="new"?"added":"removed").map(l=>b(l,e))),{haystack:u,lineAt:a}=R(o),c=[],y=N;for(let l=u.indexOf(t);l>=0&&c.length<D&&y>0;l=u.indexOf(t,l+1)){let f=a(
l),g=a(l+t.length-1);if(c.at(-1)?.place.line===f)continue;let h=Array.from({length:g-f+1},(m,C)=>f+C),w=h.some(m=>i.has(m));if(e==="old"&&!w)continue;y-=h.length;let S=Math.max(f-r,r-g,0),O=(S===0?0:3)+
(e==="old"?1:w?0:2);c.push({place:{side:e,line:f,endLine:g,code:h.map(m=>o.get(m)??"")},rank:O,distance:S})}return c}s(x,"search");function R(n){let e=[],t="";for(let[o,i]of n)n.has(o-1)||(t+=" "),e.push(
{offset:t.length,line:o}),t+=d(i);return{haystack:t,lineAt:s(o=>{let[i,u]=[0,e.length-1];for(;i<u;){let a=Math.ceil((i+u)/2);(e[a]?.offset??0)<=o?i=a:u=a-1}return e[i]?.line??1},"lineAt")}}s(R,"flatte\
n");function K(n,e){let t=new Set(e);return n.toSorted((r,o)=>+!!r.withheld-+!!o.withheld||T(r,o)).map(r=>{let o=L(r.file,d(r.code||r.quote),...r.source==="model"?[]:[r.source]),i=o;for(let u=2;t.has(i);u++)
i=`${o}-${u}`;return t.add(i),{...r,id:i}})}s(K,"identify");function W({withheld:n,closure:e}){return!n&&!e}s(W,"isOpen");function T(n,e){return F(n.severity,e.severity)||e.confidence-n.confidence}s(T,
"byImportance");function X(n){return n.placement!=="withheld"}s(X,"isShown");export{k as a,p as b,_ as c,E as d,M as e,b as f,v as g,d as h,$ as i,j,K as k,W as l,T as m,X as n};
