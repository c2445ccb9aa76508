import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{c as f}from"./chunk-QGEHK2SP.js";import{a as m}from"./chunk-VSQLURX4.js";import{b as l,d as a}from"./chunk-B47EMXJG.js";import{a as d}from"./chunk-5GAGBN7L.js";import"./chunk-SREQYG6J.js";
import{a as o}from"./chunk-EL2KSAR6.js";var k=/^(?:(?:dev|build)[-_])?dependencies$/,v=/^(?:.*version|msrv|tag|branch|rev)$/,j={read:o(e=>y(l(e)),"read"),readExcerpt:o(e=>m(e).flatMap(({document:r,isPlaced:s})=>s?y(r).filter(({origin:t,spec:n})=>t===
"local"||n!==""):O(r)),"readExcerpt")};function y(e){let s=[e,e.workspace,...Object.values(a(e,"target"))].flatMap(n=>Object.entries(a(n))).filter(([n])=>k.test(n)),t=Object.values(a(e,"patch")).flatMap(
i);return[...s.flatMap(([,n])=>i(n)),...t]}o(y,"readDocument");function i(e){return Object.entries(a(e)).map(([r,s])=>{let{package:t,path:n,workspace:g,git:p,version:u=s}=a(s),c=typeof t=="string"?t:r;
return d(c,n??g?"local":p?"remote":"registry",p??u,{label:r,key:c.replaceAll("_","-")})})}o(i,"readTable");function O(e){return i(e).filter(({label:r,origin:s,spec:t})=>!v.test(r)&&typeof e[r]!="numbe\
r"&&(s!=="registry"||f(t)||r!=="resolver"&&/^\d{1,2}$/.test(t)))}o(O,"guess");export{j as reader};
