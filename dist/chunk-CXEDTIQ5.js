import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as t}from"./chunk-EL2KSAR6.js";function i(r,n,e=`${n}s`){return`${r.toLocaleString("en-US")} ${r===1?n:e}`}t(i,"plural");function o(r){return r.charAt(0).toUpperCase()+r.slice(1)}t(o,"capitalize");function u(r,n){return r.length<=n?
r:`${r.slice(0,n-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}t(u,"truncate");function c(r,n=3){let e=r.slice(0,n).join(", ");return r.length>n?`${e} and ${r.length-n} more`:e}t(c,"listSome");function s(r){
return`$${r.toFixed(r>0&&r<.1?3:2)}`}t(s,"formatUsd");function g(r){return`${Math.round(r*100)}%`}t(g,"formatPercent");export{i as a,o as b,u as c,c as d,s as e,g as f};
