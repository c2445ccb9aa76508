import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as i,b as l,c as a,d as s}from"./chunk-WXMPXQ7G.js";import{a as t}from"./chunk-EL2KSAR6.js";var e=`

<!-- second-look:original -->

`;function m(n,g,r){let o=s(l(n)?.payload??"").outcome?n.indexOf(e):-1,c=(o<0?n.replace(/^.*?-->\s*/,""):n.slice(o+e.length)).replaceAll(/^(`{3,})suggestion\S*$/gm,"$1text");return`${i("finding",g,a(r))}\

${r.note}${e}${c}`}t(m,"closeComment");export{m as a};
